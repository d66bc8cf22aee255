import type { Length } from "../document/length.ts";

/** A box, in big points, that a picture is fitted into. */
export interface Room {
  width: number;
  height: number;
  /** How large a picture's smallest text may grow. */
  textSize?: number;
}

/** The largest of any format: 16 px on screen. */
const BODY_TEXT_SIZE = 12;

/** A picture in running text is about as high as the line, and may be as wide as it likes. */
export const INLINE_ROOM: Room = { width: 400, height: 12 };

export function roomFor({ width, height }: { width?: Length; height?: Length }, room: Room): Room {
  if (!width && !height) return { ...room, textSize: BODY_TEXT_SIZE };
  const side = (length: Length | undefined, other: Length | undefined, whole: number): number => {
    if (length) return length.unit === "bp" ? length.value : length.value * whole;
    // One absolute side decides the size alone.
    return other?.unit === "bp" ? Number.MAX_SAFE_INTEGER : whole;
  };
  return { width: side(width, height, room.width), height: side(height, width, room.height) };
}
