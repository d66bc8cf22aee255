#!/usr/bin/env node
import { loadPipeline } from "./load-pipeline.ts";

const { main } = loadPipeline(new URL("pipeline.cjs", import.meta.url)).pipeline.command();

// Only a real module can import others, and the pipeline is a script.
main(process.argv.slice(2), (url) => import(url));
