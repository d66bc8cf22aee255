import { type Content, script, style } from "../hast.ts";
import code from "./code.js?raw";
import deck from "./deck.js?raw";
import film from "./film.js?raw";
import { filmsOf } from "./films.ts";
import flight from "./flight.js?raw";
import motionStyle from "./motion.css?raw";
import player from "./player.js?raw";

export interface Motion {
  filmsOf: typeof filmsOf;
  /** The style, and the script for just the kinds of motion that the document has. */
  parts: Content;
}

export function motionFor(uses: Record<"animations" | "figures" | "code", boolean>, isDeck: boolean): Motion {
  const scripts = [
    flight,
    (uses.animations || uses.figures) && film,
    uses.code && code,
    isDeck ? deck : uses.animations && player,
  ];
  return { filmsOf, parts: [style(motionStyle), script(scripts.filter(Boolean).join("\n"), { type: "module" })] };
}
