import type { FontWishes } from "./font-wishes.ts";

/** What the figures of a document take from it. */
export interface DocumentSetting {
  fonts: FontWishes;
}

// The command and the library are separate bundles, so no variable of a module could be shared by the two.
const KEY = /* @__PURE__ */ Symbol.for("lit-diagrams.document");
const NO_DOCUMENT: DocumentSetting = { fonts: { families: [] } };

export const documentSetting = (): DocumentSetting => Reflect.get(globalThis, KEY) ?? NO_DOCUMENT;

/** Holds for the rest of this process, which runs one document's program. */
export const enterDocument = (setting: DocumentSetting): void => void Reflect.set(globalThis, KEY, setting);
