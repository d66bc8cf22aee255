import type { Settings } from "../document/settings/keys.ts";

/** What the corner of a slide shows, by reveal.js's `slide-number`. */
export function slideNumbering(settings: Settings): "none" | "number" | "number and count" {
  const written = String(settings["slide-number"]);
  return written === "false" ? "none" : written === "c/t" ? "number and count" : "number";
}
