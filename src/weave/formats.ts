import type { Format } from "../document/settings/formats.ts";
import type { Room } from "../program/room.ts";
import type { WebAssets } from "../write/html/context.ts";
import type { TypstAssets } from "../write/typst/job.ts";
import type { Writer } from "../write/writer.ts";

export type { Format };

interface FormatTraits {
  isDeck: boolean;
  extension: string;
  /** About the most that a figure gets, in big points. */
  room: Room;
  loadWriter(): Promise<Writer>;
}

const SLIDE: Room = { width: 320, height: 190 };
const PAGE: Room = { width: 345, height: 230 };
const SCREEN: Room = { width: 480, height: 270 };

async function webAssets(): Promise<WebAssets> {
  const { loadMathJax } = await import("../diagram/text/assets/load.ts");
  const { loadAsset } = await import("../diagram/text/assets/load-asset.ts");
  return { mathJax: loadMathJax, fonts: () => loadAsset("web-fonts.json") };
}

async function typstAssets(): Promise<TypstAssets> {
  const { loadMathJax } = await import("../diagram/text/assets/load.ts");
  return { mathJax: loadMathJax, fonts: (await import("./font-finder.ts")).FONT_FINDER };
}

export const FORMATS: Record<Format, FormatTraits> = {
  beamer: {
    isDeck: true,
    extension: ".tex",
    room: SLIDE,
    loadWriter: async () => (await import("../write/tex/index.ts")).writeBeamer,
  },
  latex: {
    isDeck: false,
    extension: ".tex",
    room: PAGE,
    loadWriter: async () => (await import("../write/tex/index.ts")).writeLatex,
  },
  markdown: {
    isDeck: false,
    extension: ".md",
    room: SCREEN,
    loadWriter: async () => (await import("../write/markdown/index.ts")).writeMarkdown,
  },
  html: {
    isDeck: false,
    extension: ".html",
    room: SCREEN,
    loadWriter: async () => (await import("../write/html/page/index.ts")).pageWriter(await webAssets()),
  },
  revealjs: {
    isDeck: true,
    extension: ".html",
    room: SLIDE,
    loadWriter: async () => (await import("../write/html/slides/index.ts")).slidesWriter(await webAssets()),
  },
  "typst-slides": {
    isDeck: true,
    extension: ".typ",
    room: SLIDE,
    loadWriter: async () => (await import("../write/typst/index.ts")).typstWriter(await typstAssets(), true),
  },
  typst: {
    isDeck: false,
    extension: ".typ",
    room: PAGE,
    loadWriter: async () => (await import("../write/typst/index.ts")).typstWriter(await typstAssets(), false),
  },
};

const OTHER_EXTENSIONS: Record<string, string[]> = {
  ".pdf": [".tex", ".typ"],
  ".markdown": [".md"],
  ".htm": [".html"],
};

/** The formats that an output with this extension can have, the likeliest first. */
export function formatsFor(extension: string): Format[] {
  const usual = OTHER_EXTENSIONS[extension] ?? [extension];
  return (Object.keys(FORMATS) as Format[]).filter((format) => usual.includes(FORMATS[format].extension));
}
