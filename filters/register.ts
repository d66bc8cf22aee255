// `node --import lit-diagrams/register post.md` runs a literate file, and lets any module import one.
import { register } from "node:module";

process.setSourceMapsEnabled(true);
register("./node-hooks.js", import.meta.url);
