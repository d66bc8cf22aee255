// The process that holds Typst. Its calls block and cannot be interrupted, but a process can be killed.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { NodeCompiler, NodeError } from "@myriaddreamin/typst-ts-node-compiler";
import { ownFile } from "../../program/own-package.ts";
import { type Answer, type Diagnostic, type Fonts, type Order, TYPST_PACKAGE, WOVEN_TYPST } from "./protocol.ts";

/** For how many compilations Typst keeps a result that it has not used. */
const CACHE_AGE = 10;
const OUR_FONTS = ownFile("dist/assets/fonts");

const [, , root = "."] = process.argv;
const systemConfiguration = process.env.FONTCONFIG_FILE;
const typst = load();
let compilations = 0;
let latest: { key: string; compiler: NodeCompiler } | undefined;

function load(): { NodeCompiler: typeof NodeCompiler } | undefined {
  try {
    return createRequire(import.meta.url)(TYPST_PACKAGE);
  } catch {
    return undefined;
  }
}

function compilerFor({ folders, hasSystem }: Fonts, kind: typeof NodeCompiler): NodeCompiler {
  const key = JSON.stringify([folders, hasSystem]);
  if (latest?.key === key) return latest.compiler;
  // The package has no switch for the system's fonts. Where fontconfig lists them, an empty list does the same.
  const configuration = hasSystem ? systemConfiguration : join(OUR_FONTS, "none.conf");
  if (configuration === undefined) delete process.env.FONTCONFIG_FILE;
  else process.env.FONTCONFIG_FILE = configuration;
  latest = { key, compiler: kind.create({ workspace: root, fontArgs: [{ fontPaths: [OUR_FONTS, ...folders] }] }) };
  return latest.compiler;
}

function compile({ source, files, fonts, createdAt }: Order): Answer {
  if (!typst) return { isMissing: true };
  const compiler = compilerFor(fonts, typst.NodeCompiler);
  const mainFilePath = join(root, WOVEN_TYPST);
  compiler.resetShadow();
  // Typst looks for what two versions end in byte by byte, and so can miss a changed character. Ours never end alike.
  const main = `${source}\n// ${++compilations % 2}`;
  for (const [path, content] of [...files, [mainFilePath, main] as const])
    compiler.mapShadow(path, Buffer.from(content));
  const outcome = compiler.compile({ mainFilePath, resetRead: true });
  const read = (found: NodeError | null): Diagnostic[] => (found ? compiler.fetchDiagnostics(found) : []);
  const document = outcome.result;
  const diagnostics = [...read(outcome.takeWarnings()), ...read(outcome.takeError())];
  if (!document) return { diagnostics };
  return { diagnostics, pdf: compiler.pdf(document, { creationTimestamp: createdAt }) };
}

process.on("message", (order: Order) => {
  let answer: Answer;
  try {
    answer = compile(order);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    answer = { diagnostics: [{ message: message || String(code), path: "", severity: 1, range: null }] };
  }
  process.send?.(answer, () => latest?.compiler.evictCache(CACHE_AGE));
});

// The first compilation builds Typst's standard library, and the document is still being woven.
compile({ source: "a", files: new Map(), fonts: { folders: [], hasSystem: false }, createdAt: 0 });
