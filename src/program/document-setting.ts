import type { Root } from "mdast";
import type { VFile } from "vfile";
import { FONT_KEYS, fontNamedBy } from "../document/fonts.ts";
import { emptyMetadata } from "../document/metadata.ts";
import type { DocumentSetting } from "../scene/document-setting.ts";

export function settingOf(tree: Root, file: VFile): DocumentSetting {
  const metadata = tree.data?.metadata ?? emptyMetadata();
  const fonts = FONT_KEYS.flatMap((key) => fontNamedBy(key, metadata, file) ?? []);
  return { fonts: { families: fonts.map(({ name, path }) => path ?? name), lang: metadata.settings.lang } };
}
