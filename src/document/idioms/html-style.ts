import type { Nodes } from "mdast";
import { BLACK, CONTRAST, contrast, readColour, WHITE } from "../colours.ts";
import { TYPE_SIZES, type TypeSize } from "../look.ts";
import type { Manner } from "./build.ts";

const NAMED_SIZES: Record<string, number> = {
  "x-small": 0.63,
  small: 0.82,
  smaller: 0.82,
  large: 1.13,
  larger: 1.2,
  "x-large": 1.5,
};

/** What an element's `style`, `align` and `color` say that any format can show. */
export function mannerOfAttributes(values: Record<string, string>): Manner {
  const declarations = (values.style ?? "")
    .split(";")
    .map((each) => each.split(":").map((part) => part.trim().toLowerCase()));
  const css: Record<string, string | undefined> = Object.fromEntries(declarations);
  const align = css["text-align"] ?? values.align?.toLowerCase();
  const colour = css.color ?? values.color;
  return {
    align: align === "center" || align === "right" ? align : undefined,
    colour: colour === undefined ? undefined : inkOf(colour, css["background-color"] ?? css.background),
    size: nearestSize(css["font-size"] ?? ""),
    isBold: /^(bold|[6-9]00)/.test(css["font-weight"] ?? "") || undefined,
    isItalic: css["font-style"] === "italic" || undefined,
  };
}

/** A background is not painted, so a colour that was chosen for one stays only if it reads on any slide. */
function inkOf(colour: string, background: string | undefined): string | undefined {
  const hex = readColour(colour)?.hex;
  const hasGround = background !== undefined && background !== "none" && readColour(background)?.alpha !== 0;
  if (hex === undefined || !hasGround) return hex;
  return [BLACK, WHITE].every((ground) => contrast(hex, ground) >= CONTRAST.lines) ? hex : undefined;
}

function nearestSize(css: string): TypeSize | undefined {
  const [, number, unit] = /^([\d.]+)(%|r?em)$/.exec(css) ?? [];
  const share = number ? Number(number) / (unit === "%" ? 100 : 1) : NAMED_SIZES[css];
  if (typeof share !== "number") return undefined;
  const distance = (size: TypeSize): number => Math.abs(TYPE_SIZES[size] - share);
  return (Object.keys(TYPE_SIZES) as TypeSize[]).sort((a, b) => distance(a) - distance(b))[0];
}

/** A div or a span is a node already, but its style is still CSS. */
export function takeStyle(node: Nodes): void {
  if (node.type !== "div" && node.type !== "span") return;
  const { align, ...look } = mannerOfAttributes(node.attributes.values);
  if (Object.values(look).some(Boolean)) node.look = look;
  if (align && node.type === "div") node.attributes.classes.push(align);
}
