import type { Root } from "mdast";
import type { VFile } from "vfile";
import type { LatexFacts, LatexMark } from "../../document/latex-syntax.ts";
import type { Chunk } from "../../document/syntax.ts";
import { eachNode } from "../../document/tree.ts";
import { fallbackCharacters, noteCharacters } from "../lhs2tex/preamble.ts";
import { assetPath } from "../paths.ts";
import { languageNamed } from "../poly/formats.ts";
import { once, polyMacros, textMacros } from "../poly/macros/index.ts";
import { TexJob } from "../tex/job.ts";
import { addAsset, type WriterOptions } from "../writer.ts";
import { Body } from "./body.ts";
import caption from "./caption.tex?raw";
import enclosed from "./enclosed.tex?raw";
import frames from "./frames.tex?raw";
import { Output, withStrayBytes } from "./output.ts";
import { preludesOf, wholePrelude } from "./prelude.ts";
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
  const job = await TexJob.start(plainListingsOf(shown), file, options, isDeck);
  const output = new Output(job, facts);
  const body = new Body(
    job,
    output,
    shown,
    facts,
    classOptions.includes("ignorenonframetext"),
    tree.data?.texDefinitions,
  );

  const marks = tree.children.flatMap((node) => (node.type === "latexMark" ? node.name : []));
  const site = fragment ? undefined : (["beforeDocument", "afterClass"] as const).find((name) => marks.includes(name));
  const preludes = fragment && marks.includes("bodyStart") ? new Map<LatexMark, string>() : preludesOf(tree, facts);
  const preamble = (): string => preambleFor(body, job, facts, marks.includes("prelude"), preludes.size > 0);

  if (handout && isDeck && site) output.add("\\PassOptionsToClass{handout}{beamer}\n");
  const bounds = { bodyStart: 0, bodyEnd: Number.POSITIVE_INFINITY };
  for (const [index, node] of tree.children.entries()) {
    body.write(node, tree.children[index + 1]);
    if (node.type !== "latexMark") continue;
    const insert = (macros: string): string =>
      macros && `${node.name === "afterClass" ? "\n" : ""}${job.mark(node)}${macros}`;
    if (node.name === "afterClass" && body.lhs2tex)
      output.add(() => insert(noteCharacters(body.lhs2tex?.characters.keys() ?? [])));
    output.add(insert(preludes.get(node) ?? ""));
    if (node.name === site) output.add(() => insert(preamble()));
    if (node.name === "bodyStart" || node.name === "bodyEnd") bounds[node.name] = output.length;
  }
  body.figures.endFrame();
  if (fragment) output.keepOnly(bounds.bodyStart, bounds.bodyEnd);

  let tex = String(output);
  // A chapter that includes the prelude needs no more than its main file's copy, unless it has more than poly code.
  const standsAlone =
    preludes.size > 0 && job.needs.size === 0 && !body.needs.has("frames") && !tex.includes("\\litstep");
  const forHost = site || standsAlone ? "" : preamble();
  if (forHost) {
    const name = job.assetName("preamble.tex");
    addAsset(file, name, output.encoded(job.origins.resolve(forHost).text));
    tex = `% The preamble needs \\input{${assetPath(options, name)}}\n${tex}`;
  }
  return withStrayBytes((facts.hasByteOrderMark ? "\ufeff" : "") + (await job.finish(tex, false)));
}

/** A job loads the grammars for the listings of its tree, and poly needs none. */
function plainListingsOf(shown: Map<Chunk, Shown>): Root {
  const children: Root["children"] = [];
  eachNode({ type: "root", children: [...shown.values()].flatMap(({ parts }) => parts) }, (node) => {
    if (node.type === "listing" && !(node.poly && (languageNamed(node.language) || node.language === "agda")))
      children.push({ ...node, poly: false });
  });
  return { type: "root", children };
}

/** It comes after the author's own packages, so that their options hold, and leaves their fonts alone. */
function preambleFor(
  body: Body,
  job: TexJob,
  facts: LatexFacts,
  hasPrelude: boolean,
  isPreludeWritten: boolean,
): string {
  const { needs } = body;
  const { keptPictures, hasLooseFigure } = body.figures;
  if (needs.size === 0 && job.needs.size === 0) return "";
  const isWhole = hasPrelude || (facts.lhs2tex && needs.has("poly"));
  const own = isWhole ? () => wholePrelude(facts) : needs.has("poly") ? polyMacros : textMacros;
  const fallbacks = body.lhs2tex && facts.documentClass ? fallbackCharacters(body.lhs2tex.characters, facts, job) : "";
  const isPlain = facts.lhs2tex && job.needs.size === 0 && [...needs].every((need) => need === "poly");
  if (needs.has("frames")) job.needs.add("frames");
  job.needs.delete("fonts");
  return [
    isPreludeWritten ? "" : own(),
    facts.lhs2tex ? textMacros() : "",
    isPlain ? "" : `${job.macros()}\n`,
    fallbacks,
    needs.has("enclosed") ? once("enclosed", enclosed) : "",
    needs.has("caption") ? once("caption", caption) : "",
    needs.has("frames") ? once("frames", frames) : "",
    hasLooseFigure ? "\\litfitall\n" : "",
    keptPictures.length > 0 ? `\\AtBeginDocument{${keptPictures.join("%\n")}}\n` : "",
  ].join("");
}
