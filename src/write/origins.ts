import type { Place } from "../document/place.ts";

/** A noncharacter, so no text holds one. A mark is its place's index between two of them. */
const MARK = "\uFDD0";
const MARKS = /\uFDD0(\w+)\uFDD0/g;

/** Becomes the number of its line in the output. */
export const LINE_NUMBER = `${MARK}line${MARK}`;

/** Marks in the text being written, which say where in the source the lines from there on come from. */
export class Origins {
  private readonly places: (Place | undefined)[] = [];

  mark(place: Place | undefined): string {
    return `${MARK}${this.places.push(place) - 1}${MARK}`;
  }

  /** Removes the marks. A line comes from its first mark, or else from the last one before it. */
  resolve(marked: string): { text: string; lineOrigins: (Place | undefined)[] } {
    let latest: Place | undefined;
    const lineOrigins: (Place | undefined)[] = [];
    const lines = marked.split("\n").map((line, index) => {
      lineOrigins.push(latest);
      if (!line.includes(MARK)) return line;
      let isFirst = true;
      return line.replace(MARKS, (_, mark: string) => {
        if (mark === "line") return String(index + 1);
        latest = this.places[Number(mark)];
        if (isFirst) lineOrigins[index] = latest;
        isFirst = false;
        return "";
      });
    });
    return { text: lines.join("\n"), lineOrigins };
  }
}
