import { expect, test } from "vitest";
import { settingsReference } from "../../src/packaging/settings-reference.ts";

test("the manual's reference is what the tables say", () =>
  expect(settingsReference()).toMatchFileSnapshot("../../docs/settings.md"));
