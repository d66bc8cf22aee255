import type { Element, Properties } from "hast";
import type { Heading, Nodes, PhrasingContent, Root } from "mdast";
import { footerOfDeck, marginsOf } from "../../../document/frames/margins.ts";
import type { Ground } from "../../../document/looks/grounds.ts";
import { hasTitlePage } from "../../../document/looks/title-slide.ts";
import { warn } from "../../../document/messages.ts";
import { type Place, placeOf } from "../../../document/place.ts";
import type { Frame } from "../../../document/resolved.ts";
import { themeOf } from "../../../document/theme.ts";
import { attributesOf } from "../../../document/tree.ts";
import { needsBacking } from "../../backgrounds.ts";
import { estimate } from "../../sizing/estimate.ts";
import { roomOf } from "../../sizing/paper.ts";
import { outgrowsSlide } from "../../sizing/scrollable.ts";
import { partsOf, smallTypeWarning } from "../../sizing/small-type.ts";
import { propertiesOf } from "../content/attributes.ts";
import { convert, convertFootnotes } from "../content/convert.ts";
import { embedUrl } from "../content/files.ts";
import type { Context } from "../context.ts";
import { addProperties, type Content, cssUrl, h, lines } from "../hast.ts";
import { contentsList, placeOfKey, titleLines } from "../shell.ts";
import { colourVariables } from "../theme.ts";
import { footOf } from "./foot.ts";

interface Parts {
  title?: Content;
  body: Content;
  stepCount?: number;
  asides?: Nodes[];
  /** In place of the deck's. */
  footer?: PhrasingContent[] | undefined;
}

/** The slides of a deck: one for each frame that beamer makes of it. */
export class Slides {
  readonly sections: Element[] = [];
  /** Those of sections without a page. They go to the next slide, so that links to them lead there. */
  private readonly waitingIds: (string | undefined)[] = [];

  constructor(private readonly context: Context) {}

  /** The logo and the background go in the stylesheet, so that the file holds each once. */
  pictureVariables(): string {
    const variables = (["logo", "background-image"] as const).map((key) => {
      const url = this.picture(key);
      return url ? `--lit-${key}:${cssUrl(url)};` : "";
    });
    return variables.join("");
  }

  /** The title page, the abstract and the contents. */
  addFront(tree: Root): void {
    const { context } = this;
    const { title, abstract, titleSlide } = context.metadata;
    const graphic = this.picture("titlegraphic");
    if (title && hasTitlePage(context.metadata)) {
      const section = this.add({ ...(titleSlide && propertiesOf(titleSlide)), id: "title-slide" }, () => {
        const parts = titleLines(context);
        parts.splice(context.metadata.subtitle ? 2 : 1, 0, h("hr"));
        return { body: [parts, graphic && h("img.lit-title-graphic", { src: graphic, alt: "" })] };
      });
      const isBacked = titleSlide && needsBacking(titleSlide, title, context.metadata);
      addProperties(section, { className: ["lit-divider", "plain", ...(isBacked ? ["lit-backed"] : [])] });
      this.addGround(
        section,
        titleSlide?.data?.ground ?? { palette: themeOf(context.metadata).cover },
        titleSlide ?? tree,
      );
    }
    if (title && abstract) this.add({ className: ["lit-abstract"] }, () => ({ body: convert(abstract, context) }));
    if (!context.settings.toc) return;
    this.add({ className: ["lit-contents"] }, () => ({
      title: context.settings["toc-title"],
      body: this.contents(tree),
    }));
  }

  contents(tree: Root): Element {
    return contentsList(
      tree.children.filter((node) => node.type === "heading"),
      1,
      this.context,
    );
  }

  addAll(tree: Root): void {
    let section: Heading | undefined;
    for (const node of tree.children) {
      if (node.type === "frame") this.addFrame(node);
      else if (node.type !== "heading") this.addLoose(node);
      else {
        this.addSection(node, node.depth > 1 ? section : undefined);
        if (node.depth === 1) section = node;
      }
    }
    if (this.sections.length === 0) this.add({}, () => ({ body: [] }));
  }

  private addFrame(frame: Frame): void {
    const { context } = this;
    const { heading, body: all } = partsOf(frame);
    const { body, asides, footer } = marginsOf(frame, all);
    const { beamer, holdsReferences } = frame.options;
    const room = roomOf(context.settings);
    const scrolls =
      beamer.has("allowframebreaks") ||
      outgrowsSlide(frame, context.settings, room) ||
      (holdsReferences === true && estimate(body, room.width).height > room.height);
    const warning = smallTypeWarning(frame, scrolls, room);
    if (warning) warn(context.file, warning, frame);
    // The frame's own alignment comes before the deck's.
    const align = [...beamer.keys(), ...context.settings.classoption].find((option) => /^[tcb]$/.test(option));
    const className = [align ?? [], beamer.has("plain") ? "plain" : [], scrolls ? "allowframebreaks" : []].flat();
    const properties = { ...propertiesOf(frame), className: [...new Set([...frame.attributes.classes, ...className])] };
    const section = this.add(properties, () => ({
      title: heading?.children.length ? convert(heading.children, context) : undefined,
      body: convert(body, context),
      stepCount: frame.stepCount,
      asides,
      footer,
    }));
    this.addGround(section, frame.data?.ground, frame);
    if (needsBacking(frame, heading?.children ?? [], context.metadata))
      addProperties(section, { className: ["lit-backed-title"] });
    if (needsBacking(frame, body, context.metadata)) addProperties(section, { className: ["lit-backed"] });
  }

  private addGround(section: Element, ground: Ground | undefined, at: Nodes): void {
    const { palette, picture } = ground ?? {};
    const variables = palette && colourVariables(palette, themeOf(this.context.metadata).palette);
    addProperties(section, {
      style: variables && `${variables};color:#${palette.colours.ink}`,
      // In the spelling of an attribute that the author wrote, which it replaces.
      "data-background-color": palette && `#${palette.colours.paper}`,
      dataBackgroundImage: this.embed(picture, placeOf(at, this.context.file)),
    });
  }

  private addSection(heading: Heading, parent: Heading | undefined): void {
    const { context } = this;
    if (heading.depth > 2 || context.settings["section-titles"] === false) {
      this.waitingIds.push(attributesOf(heading).id);
      return;
    }
    const section = this.add(propertiesOf(heading), () => ({
      body: [
        parent && h("p.lit-parent", {}, convert(parent.children, { ...context, isCopy: true })),
        h(`h${heading.depth}`, {}, convert(heading.children, context)),
        h("hr"),
      ],
    }));
    addProperties(section, { className: ["lit-divider", "plain"] });
    this.addGround(section, heading.data?.ground, heading);
    if (needsBacking(heading, heading.children, context.metadata))
      addProperties(section, { className: ["lit-backed"] });
  }

  /** Between frames stand a section's notes, and raw TeX, which may be a frame of its own. */
  private addLoose(node: Nodes): void {
    const body = convert([node], this.context);
    const last = this.sections.at(-1);
    if (node.type === "notes") last?.children.push(...body);
    else if (body.length > 0) this.add({}, () => ({ body }));
  }

  /** The parts are made here, so that the footnotes met meanwhile are known to be this slide's. */
  private add(properties: Properties, makeParts: () => Parts): Element {
    const { context } = this;
    const since = context.footnotes.length;
    const { title, body, stepCount = 1, asides = [], footer = footerOfDeck(context.metadata) ?? [] } = makeParts();
    const remarks = asides.length > 0 && h("div.lit-asides", {}, lines(convert(asides, context)));
    const sheet = lines(
      this.waitingIds.splice(0).map((id) => id && h("span", { id })),
      title && h("h2.lit-frame-title", {}, title),
      h("div.lit-room", {}, h("div.lit-body", {}, lines(body)), remarks, convertFootnotes(context, since)),
      footOf(footer, this.sections.length + 1, context),
    );
    // To reveal.js a step is a fragment. These empty ones count the steps, and `steps.js` does the showing.
    const steps = Array.from({ length: stepCount - 1 }, () => h("span.fragment.lit-step"));
    const content = [h("div.lit-sheet", {}, sheet), steps];
    const section = addProperties(h("section.lit-slide", {}, content), properties);
    this.sections.push(section);
    return section;
  }

  private picture(key: "logo" | "titlegraphic" | "background-image"): string | undefined {
    const name = this.context.settings[key].find((each) => !each.startsWith("\\"));
    return this.embed(name, placeOfKey(key, this.context));
  }

  private embed(url: string | undefined, at: Place): string | undefined {
    return url && embedUrl(url, at, this.context);
  }
}
