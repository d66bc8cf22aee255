#!/usr/bin/env node
import { join } from "node:path";
import { loadScript } from "./load-script.ts";

const args = process.argv.slice(2);
const use = args[0] === "run" && /\.[jt]s$/.test(args[1] ?? "") ? "script" : "document";
const { main } = loadScript<typeof import("./pipeline.ts")>(join(__dirname, "pipeline.cjs"), use).command();

// Only a real module can import others, and the pipeline is a script.
main(args, (url) => import(url));
