import type { Element, Properties } from "hast";
import type { Heading, Nodes, Root } from "mdast";
import { type Place, placeOf } from "../../../document/place.ts";
import type { Frame } from "../../../document/resolved.ts";
import { attributesOf } from "../../../document/tree.ts";
import { propertiesOf } from "../content/attributes.ts";
import { convert, convertFootnotes } from "../content/convert.ts";
import { embedUrl } from "../content/files.ts";
import type { Context } from "../context.ts";
import { addProperties, type Content, cssUrl, h, lines } from "../hast.ts";
import { contentsList, placeOfKey, titleLines } from "../shell.ts";

interface Parts {
  title?: Content;
  body: Content;
  stepCount?: number;
}

/** The slides of a deck: one for each frame that beamer makes of it. */
export class Slides {
  readonly sections: Element[] = [];
  /** Those of sections without a page. They go to the next slide, so that links to them lead there. */
  private readonly waitingIds: (string | undefined)[] = [];

  constructor(private readonly context: Context) {}

  /** The logo and the background go in the stylesheet, so that the file holds each once. */
  pictureVariables(): string {
    const variables = ["logo", "background-image"].map((key) => {
      const url = this.picture(key);
      return url ? `--lit-${key}:${cssUrl(url)};` : "";
    });
    return variables.join("");
  }

  /** The title page, the abstract and the contents. */
  addFront(tree: Root): void {
    const { context } = this;
    const { title, abstract } = context.metadata;
    const graphic = this.picture("titlegraphic");
    if (title) {
      this.add({ id: "title-slide", className: ["lit-divider", "plain"] }, () => {
        const parts = titleLines(context);
        parts.splice(context.metadata.subtitle ? 2 : 1, 0, h("hr"));
        return { body: [parts, graphic && h("img.lit-title-graphic", { src: graphic, alt: "" })] };
      });
    }
    if (title && abstract) this.add({ className: ["lit-abstract"] }, () => ({ body: convert(abstract, context) }));
    if (!context.variables.flag("toc")) return;
    const headings = tree.children.filter((node) => node.type === "heading");
    this.add({ className: ["lit-contents"] }, () => ({
      title: context.variables.text("toc-title"),
      body: contentsList(headings, 1, context),
    }));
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
    const [first, ...rest] = frame.children;
    const heading = first?.type === "heading" ? first : undefined;
    const { values } = frame.attributes;
    const options = [...(values.frameoptions ?? "").split(","), ...context.variables.list("classoption")];
    const className = options.map((option) => option.trim()).filter((option) => /^(t|b|plain)$/.test(option));
    const section = this.add(propertiesOf(frame), () => ({
      title: heading?.children.length ? convert(heading.children, context) : undefined,
      body: convert(heading ? rest : frame.children, context),
      stepCount: frame.stepCount,
    }));
    const image = values["background-image"] ?? values["data-background-image"];
    delete section.properties["data-background-image"];
    addProperties(section, { className, dataBackgroundImage: this.embed(image, placeOf(frame, context.file)) });
  }

  private addSection(heading: Heading, parent: Heading | undefined): void {
    const { context } = this;
    if (heading.depth > 2 || !context.variables.flag("section-titles", true)) {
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
    const since = this.context.footnotes.length;
    const { title, body, stepCount = 1 } = makeParts();
    const sheet = lines(
      this.waitingIds.splice(0).map((id) => id && h("span", { id })),
      title && h("h2.lit-frame-title", {}, title),
      h("div.lit-room", {}, h("div.lit-body", {}, lines(body)), convertFootnotes(this.context, since)),
      h("div.lit-foot", {}, String(this.sections.length + 1)),
    );
    // To reveal.js a step is a fragment. These empty ones count the steps, and `steps.js` does the showing.
    const steps = Array.from({ length: stepCount - 1 }, () => h("span.fragment.lit-step"));
    const content = [h("div.lit-sheet", {}, sheet), steps];
    const section = addProperties(h("section.lit-slide", {}, content), properties);
    this.sections.push(section);
    return section;
  }

  private picture(key: string): string | undefined {
    const name = this.context.variables.list(key).find((each) => !each.startsWith("\\"));
    return this.embed(name, placeOfKey(key, this.context));
  }

  private embed(url: string | undefined, at: Place): string | undefined {
    return url && embedUrl(url, at, this.context.file);
  }
}
