#!/usr/bin/env node
import { loadScript } from "./load-script.ts";

const args = process.argv.slice(2);
const use = args[0] === "run" && /\.[jt]s$/.test(args[1] ?? "") ? "script" : "document";
const { main } = loadScript<typeof import("./pipeline.ts")>("pipeline.cjs", use).command();

// Only a real module can import others, and the pipeline is a script.
main(args, (url) => import(url));
