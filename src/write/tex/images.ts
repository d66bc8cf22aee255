import { extname } from "node:path";
import type { Image } from "mdast";
import { type ImageEngine, prepareImageFiles } from "../images.ts";
import { escapePath } from "./files.ts";
import type { TexJob } from "./job.ts";

/** The `\includegraphics` for each image that TeX can show, by its node, or by its name in a variable. */
export type Images = Map<Image | string, (options?: string) => string>;

const TEX: ImageEngine = {
  name: "TeX",
  readsSvg: false,
  canReach: (path, extension) => /^[\w./:-]+$/.test(path) && extname(path).replace("jpeg", "jpg") === `.${extension}`,
};

export async function prepareImages(job: TexJob): Promise<Images> {
  const images: Images = new Map();
  for (const [key, { path, extension, width }] of await prepareImageFiles(job, TEX)) {
    const include = (options: string): string => `\\includegraphics${options}{${escapePath(path)}}`;
    images.set(key, (options = width === undefined ? "" : `[width=${width}bp]`) =>
      extension === "pdf" ? `{\\litblack${include(options)}}` : include(options),
    );
  }
  return images;
}
