import type { Root } from "mdast";
import type { VFile } from "vfile";
import { placeholder } from "../../../document/idioms/build.ts";
import { fail, warn } from "../../../document/messages.ts";
import { emptyMetadata } from "../../../document/metadata.ts";
import { placeOf } from "../../../document/place.ts";
import { decodeUrl, findImage, isLocal } from "../../../document/resources.ts";
import { replaceNodes } from "../../../document/tree.ts";
import { locate } from "../../source.ts";

/** Gives each local image its `path`. */
export function locateImages(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const metadata = tree.data?.metadata ?? emptyMetadata();
    // A talk can be given with a picture missing. TeX's source is compiled later, and a page can be mended first.
    const isLenient = file.data.request?.pdf || metadata.format === "revealjs";
    replaceNodes(tree, (node) => {
      if (node.type !== "image") return undefined;
      const at = placeOf(node, file);
      if (node.url === "") fail(file, "this image names no file", at);
      if (!isLocal(node.url) && !/^file:/i.test(node.url)) return undefined;
      node.path = findImage(node.url, at, metadata, file);
      if (node.path) return undefined;
      const reason = `cannot find the image "${locate(node.url, at.file, file).name}"`;
      // The server may have it, from elsewhere.
      if (file.data.root && node.url.startsWith("/")) return void warn(file, `${reason} in the site's folder`, at);
      if (!isLenient) fail(file, reason, at);
      return placeholder(node.alt || decodeUrl(node.url), `${reason}, so a placeholder stands for it`, node, file);
    });
  };
}
