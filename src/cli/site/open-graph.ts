import type { ElementContent } from "hast";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { drawCharacter } from "../../diagram/text/draw-character.ts";
import { warn } from "../../document/messages.ts";
import { placeOf } from "../../document/place.ts";
import { isLocal } from "../../document/resources.ts";
import { didYouMean } from "../../scene/nearest.ts";
import type { Scene } from "../../scene/scene.ts";
import { sceneAtStep } from "../../scene/scene-steps.ts";
import { pathOfUrl } from "../../write/html/content/files.ts";
import { h, nodesOf } from "../../write/html/hast.ts";
import { descendants } from "../../write/nodes.ts";
import { addressOf } from "./addresses.ts";
import { showDate } from "./dates.ts";
import type { Entry } from "./entry.ts";
import type { About } from "./feed.ts";
import { cardScene, PREVIEW_SIZE, previewImage } from "./preview-image.ts";
import type { Sources } from "./sources.ts";

const FIGURE_MARGIN = 40;

export const previewName = (page: string): string => page.replace(/\.html$/, ".og.png");

export interface OpenGraph {
  tags: ElementContent[];
  /** Makes the file that `previewName` names, unless the post names a picture that exists. */
  draw?: () => Promise<Uint8Array>;
}

/** `image:` in the front matter is a figure's id or a picture's address. Without it, a card is made from the title. */
export function openGraphOf(entry: Entry, tree: Root, file: VFile, about: About, { copies }: Sources): OpenGraph {
  const { page, title, summary, date } = entry;
  const absolute = (name: string): string => (about.baseUrl ? about.baseUrl + addressOf(name) : addressOf(name, page));
  const named = tree.data?.metadata?.settings.image;
  const at = tree.data?.metadata?.places.image ?? placeOf(tree, file);
  const figures = figuresById(tree);
  let figure: Scene | undefined;
  let existing: string | undefined;
  if (named !== undefined) {
    figure = figures.get(named.replace(/^#/, ""));
    const copy = copies.get(pathOfUrl(named, at, file));
    if (!figure) existing = isLocal(named) || named.startsWith("#") ? copy && absolute(copy) : named;
    if (!figure && !existing) {
      warn(
        file,
        `no figure or picture is called "${named}", so a card is made${didYouMean(named, figures.keys())}`,
        at,
      );
    }
  }
  const isHome = page === "index.html";
  const properties = {
    "og:type": isHome ? "website" : "article",
    "og:title": title,
    "og:description": summary,
    "og:site_name": about.title,
    "og:url": about.baseUrl && absolute(page),
    "og:image": existing || absolute(previewName(page)),
    "og:image:width": !existing && PREVIEW_SIZE.width,
    "og:image:height": !existing && PREVIEW_SIZE.height,
    "article:published_time": date?.instant.toISOString(),
  };
  const tags = nodesOf([
    Object.entries(properties).map(
      ([property, value]) => Boolean(value) && h("meta", { property, content: String(value) }),
    ),
    h("meta", { name: "twitter:card", content: "summary_large_image" }),
  ]);
  const draw = (): Promise<Uint8Array> => {
    if (figure) return previewImage(figure, FIGURE_MARGIN);
    const byline = isHome ? [about.description] : [about.title, date && showDate(date, about.language)];
    if (drawable(title) !== title) {
      warn(
        file,
        'the preview card lacks the characters of this title that no font has; name a picture with "image:"',
        at,
      );
    }
    return previewImage(cardScene(drawable(title).trim(), drawable(byline.filter(Boolean).join("  ·  "))), 0);
  };
  return { tags, draw: existing ? undefined : draw };
}

const drawable = (text: string): string =>
  text.replace(/[^\s!-~]/gu, (character) => (drawCharacter(character) ? character : ""));

/** Each at its last step. */
function figuresById(tree: Root): Map<string, Scene> {
  const figures = new Map<string, Scene>();
  for (const node of descendants([tree])) {
    const figure = node.type === "captioned" ? node.children[0] : node;
    const scene = figure.type === "figure" ? figure.pictures.at(-1)?.scene : undefined;
    if (scene && "id" in node && node.id) figures.set(node.id, sceneAtStep(scene));
  }
  return figures;
}
