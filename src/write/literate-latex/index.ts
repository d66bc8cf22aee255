import type { Root } from "mdast";
import type { VFile } from "vfile";
import type { LatexFacts, LatexMark } from "../../document/latex-syntax.ts";
import type { Chunk } from "../../document/syntax.ts";
import { eachNode } from "../../document/tree.ts";
import { languageNamed } from "../poly/formats.ts";
import { once, polyMacros, textMacros } from "../poly/macros/index.ts";
import { assetPath } from "../tex/files.ts";
import { Job } from "../tex/job.ts";
import { addAsset, type WriterOptions } from "../writer.ts";
import { Body } from "./body.ts";
import caption from "./caption.tex?raw";
import enclosed from "./enclosed.tex?raw";
import frames from "./frames.tex?raw";
import { Output, withStrayBytes } from "./output.ts";
import prelude from "./prelude.tex?raw";
import { resolveChunks, type Shown } from "./steps.ts";

export interface LiterateOptions extends WriterOptions {
  facts: LatexFacts;
  isDeck: boolean;
  handout: boolean;
}

/** Gives the author's LaTeX with code and results in their places, and the preamble that those need. */
export async function writeLiterateLatex(
  tree: Root,
  file: VFile,
  options: LiterateOptions,
): Promise<string | Uint8Array> {
  const { facts, isDeck, handout, fragment } = options;
  const classOptions = facts.documentClass?.options ?? [];
  const shown = resolveChunks(tree, isDeck && !handout && !classOptions.includes("handout"), file);
  const job = await Job.start(plainListingsOf(shown), file, options, isDeck);
  const output = new Output(job, facts);
  const body = new Body(job, output, shown, classOptions.includes("ignorenonframetext"));

  const marks = tree.children.flatMap((node) => (node.type === "latexMark" ? node.name : []));
  const site = fragment ? undefined : (["beforeDocument", "afterClass"] as const).find((name) => marks.includes(name));
  const preludeSite = fragment && marks.includes("bodyStart") ? undefined : siteOfPrelude(marks);
  const preamble = (): string => preambleFor(body, job, marks.includes("prelude"), preludeSite !== undefined);

  if (handout && isDeck && site) output.add("\\PassOptionsToClass{handout}{beamer}\n");
  const bounds = { bodyStart: 0, bodyEnd: Number.POSITIVE_INFINITY };
  for (const [index, node] of tree.children.entries()) {
    body.write(node, tree.children[index + 1]);
    if (node.type !== "latexMark") continue;
    const insert = (macros: string): string =>
      macros && `${node.name === "afterClass" ? "\n" : ""}${job.mark(node)}${macros}`;
    if (node.name === preludeSite) output.add(insert(preludeMacros()));
    if (node.name === site) output.add(() => insert(preamble()));
    if (node.name === "bodyStart" || node.name === "bodyEnd") bounds[node.name] = output.length;
  }
  body.figures.endFrame();
  if (fragment) output.keepOnly(bounds.bodyStart, bounds.bodyEnd);

  let tex = String(output);
  // A chapter that includes the prelude needs no more than its main file's copy, unless it has more than poly code.
  const standsAlone = preludeSite && job.needs.size === 0 && !body.needs.has("frames") && !tex.includes("\\litstep");
  const forHost = site || standsAlone ? "" : preamble();
  if (forHost) {
    const name = job.assetName("preamble.tex");
    addAsset(file, name, output.encoded(job.origins.resolve(forHost).tex));
    tex = `% The preamble needs \\input{${assetPath(options, name)}}\n${tex}`;
  }
  return withStrayBytes((facts.hasByteOrderMark ? "\ufeff" : "") + (await job.finish(tex, false)));
}

/** A job loads the grammars for the listings of its tree, and poly needs none. */
function plainListingsOf(shown: Map<Chunk, Shown>): Root {
  const children: Root["children"] = [];
  eachNode({ type: "root", children: [...shown.values()].flatMap(({ parts }) => parts) }, (node) => {
    if (node.type === "listing" && !(node.poly && languageNamed(node.language)))
      children.push({ ...node, poly: false });
  });
  return { type: "root", children };
}

/** The prelude's macros stand where it is included, so that the author can change them, but only in the preamble. */
function siteOfPrelude(marks: LatexMark["name"][]): LatexMark["name"] | undefined {
  const index = marks.indexOf("prelude");
  if (index < 0) return undefined;
  if (marks.includes("afterClass", index)) return "afterClass";
  return marks.slice(0, index).includes("beforeDocument") ? "beforeDocument" : "prelude";
}

const preludeMacros = (): string => polyMacros() + once("prelude", prelude);

/** It comes after the author's own packages, so that their options hold, and leaves their fonts alone. */
function preambleFor(body: Body, job: Job, hasPrelude: boolean, isPreludeWritten: boolean): string {
  const { needs } = body;
  const { keptPictures, hasLooseFigure } = body.figures;
  if (needs.size === 0 && job.needs.size === 0) return "";
  const own = hasPrelude ? preludeMacros : needs.has("poly") ? polyMacros : textMacros;
  if (needs.has("frames")) job.needs.add("frames");
  job.needs.delete("fonts");
  return [
    isPreludeWritten ? "" : own(),
    `${job.macros()}\n`,
    needs.has("enclosed") ? once("enclosed", enclosed) : "",
    needs.has("caption") ? once("caption", caption) : "",
    needs.has("frames") ? once("frames", frames) : "",
    hasLooseFigure ? "\\litfitall\n" : "",
    keptPictures.length > 0 ? `\\AtBeginDocument{${keptPictures.join("%\n")}}\n` : "",
  ].join("");
}
