import type { Nodes, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import type { Footage } from "../../scene/motion.ts";
import type { Scene } from "../../scene/scene.ts";
import { isDark, mix } from "../colours.ts";
import { warn } from "../messages.ts";
import { emptyMetadata, type Metadata, proseOf } from "../metadata.ts";
import { type FrameOptions, frameOptionsOf } from "../settings/frame-options.ts";
import { type Theme, themeOf } from "../theme.ts";
import { eachNode } from "../tree.ts";
import { hasForeignFrame } from "./beamer-themes.ts";
import type { Palette } from "./palette.ts";
import { titleSlideOf } from "./title-slide.ts";

/** What a slide has behind it that others have not. */
export interface Ground {
  palette?: Palette | undefined;
  /** The author named its colour, which then comes before the picture behind every slide. */
  isNamed?: boolean;
  picture?: string | undefined;
}

declare module "mdast" {
  interface Data {
    /** On a frame, or on the heading of a section. */
    ground?: Ground;
  }
}

/** Gives each slide the colours that can be read on its ground, and its figures the ink that can be seen there. */
export function resolveGrounds(): (tree: Root, file: VFile) => Promise<void> {
  return async (tree, file) => {
    const metadata = tree.data?.metadata ?? emptyMetadata();
    const theme = themeOf(metadata);
    warnIfOverruled(metadata, theme, file);
    const titleSlide = titleSlideOf(metadata);
    const front = titleSlide ? groundOf(frameOptionsOf(titleSlide, file), true, theme) : { palette: theme.cover };
    if (titleSlide) metadata.titleSlide = { ...titleSlide, data: { ...titleSlide.data, ground: front } };
    const footer = metadata.footer ?? [];
    for (const prose of proseOf(metadata))
      await inkFigures(prose, prose === footer ? theme.palette : (front.palette ?? theme.palette));
    for (const node of tree.children) {
      const options = node.type === "frame" ? node.options : node.type === "heading" && frameOptionsOf(node, file);
      const ground = options ? groundOf(options, node.type === "heading", theme) : {};
      if (options) node.data = { ...node.data, ground };
      const palette = ground.palette ?? theme.palette;
      const [first, ...rest] = node.type === "frame" ? node.children : [];
      const { band, paper } = palette.colours;
      const isOnBand = first?.type === "heading" && band !== paper;
      if (isOnBand) await inkFigures([first], theme.on(band));
      await inkFigures(isOnBand ? rest : [node], palette);
    }
  };
}

function groundOf(
  { backgroundColour, backgroundImage, isStandout }: FrameOptions,
  isCover: boolean,
  theme: Theme,
): Ground {
  const named = backgroundColour && mix(backgroundColour.hex, backgroundColour.alpha, theme.palette.colours.paper);
  const colour = named ?? (isStandout && !isCover ? theme.standout : undefined);
  const usual = isCover && backgroundImage === undefined ? theme.cover : undefined;
  return { palette: colour ? theme.on(colour) : usual, isNamed: colour !== undefined, picture: backgroundImage };
}

async function inkFigures(nodes: RootContent[], { colours }: Palette): Promise<void> {
  if (!isDark(colours.paper)) return;
  const figures: Nodes[] = [];
  for (const node of nodes) eachNode(node, (each) => /^(inlineF|f)igure$/.test(each.type) && figures.push(each));
  if (figures.length === 0) return;
  const { inkedFor } = await import("./figure-ink.ts");
  // The steps of one animation share its footage, and must go on sharing it.
  const inkedFootage = new Map<Footage, Footage>();
  const inked = (scene: Scene): Scene => {
    const { footage } = scene;
    if (!footage) return inkedFor(colours, scene);
    if (!inkedFootage.has(footage)) inkedFootage.set(footage, { ...footage, frames: footage.frames.map(inked) });
    return { ...inkedFor(colours, scene), footage: inkedFootage.get(footage) };
  };
  for (const figure of figures) {
    if (figure.type === "inlineFigure") figure.scene = inked(figure.scene);
    else if (figure.type === "figure")
      figure.pictures = figure.pictures.map((picture) => ({ ...picture, scene: inked(picture.scene) }));
  }
}

function warnIfOverruled(metadata: Metadata, { isAuthors }: Theme, file: VFile): void {
  const { settings, places, template } = metadata;
  if (!isAuthors) return;
  const own = template ? "template" : hasForeignFrame(metadata) ? "class" : "theme or colours";
  if (places.look && (settings.look ?? "default") !== "default")
    warn(file, `look has no effect beside your own beamer ${own}; leave out one of the two`, places.look);
  if (places.accent && settings.accent && template && !template.names.has("accent"))
    warn(file, "accent has no effect under your template; set beamer's colour structure there", places.accent);
}
