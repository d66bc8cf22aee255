import type { FontWishes } from "./font-wishes.ts";

/** What a document's TeX sets up for its formulas. */
export interface MathsSetUp {
  packages: string[];
  definitions: string[];
}

/** What the figures of a document take from it. */
export interface DocumentSetting {
  fonts: FontWishes;
  maths: MathsSetUp;
}

// The command and the library are separate bundles, so no variable of a module could be shared by the two.
const KEY = /* @__PURE__ */ Symbol.for("lit-diagrams.document");
export const NO_DOCUMENT: DocumentSetting = { fonts: { families: [] }, maths: { packages: [], definitions: [] } };

export const documentSetting = (): DocumentSetting => Reflect.get(globalThis, KEY) ?? NO_DOCUMENT;

/** Holds for the rest of this process, which runs one document's program. */
export const enterDocument = (setting: DocumentSetting): void => void Reflect.set(globalThis, KEY, setting);
