import type { Colour } from "../../scene/scene.ts";
import type { PathSyntax } from "../shared/output.ts";

export const SVG_PATHS: PathSyntax = { M: ["M", ""], L: ["L", ""], C: ["C", ""], Z: "Z", between: " " };

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\n": "&#10;" };

/** For text and quoted attributes alike. Characters that XML cannot hold become U+FFFD. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\ufffe\uffff\p{Cs}]|(?!\t)\p{Cc}/gu, (character) => ENTITIES[character] ?? "\ufffd");
}

export function hexColour({ red, green, blue }: Colour): string {
  const byte = (channel: number): number => Math.round(255 * Math.min(1, Math.max(0, channel)));
  return `#${((1 << 24) | (byte(red) << 16) | (byte(green) << 8) | byte(blue)).toString(16).slice(1)}`;
}

export function base64(bytes: Uint8Array): string {
  let binary = "";
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(binary);
}
