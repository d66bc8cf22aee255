import type { Outline } from "../../scene/scene.ts";

/** Collects drawing commands into an `Outline` whose contours are all closed. */
export class OutlinePen {
  #verbs = "";
  readonly #coordinates: number[] = [];

  moveTo(x: number, y: number): void {
    this.closePath();
    this.#add("M", x, y);
  }

  lineTo(x: number, y: number): void {
    this.#add("L", x, y);
  }

  quadraticCurveTo(cx: number, cy: number, x: number, y: number): void {
    const [x0, y0] = this.#coordinates.slice(-2) as [number, number];
    this.bezierCurveTo((x0 + 2 * cx) / 3, (y0 + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#add("C", x1, y1, x2, y2, x, y);
  }

  closePath(): void {
    if (this.#verbs !== "" && !this.#verbs.endsWith("Z")) this.#add("Z");
  }

  /** Clockwise like a glyph, or anticlockwise if `right < left`, which cuts a hole. */
  rectangle(left: number, bottom: number, right: number, top: number): this {
    this.moveTo(left, bottom);
    this.lineTo(left, top);
    this.lineTo(right, top);
    this.lineTo(right, bottom);
    return this;
  }

  /** A rectangle's border, which lies inside it. */
  frame(left: number, bottom: number, right: number, top: number, thickness: number): this {
    this.rectangle(left, bottom, right, top);
    return this.rectangle(right - thickness, bottom + thickness, left + thickness, top - thickness);
  }

  finish(scale = 1): Outline {
    this.closePath();
    return { verbs: this.#verbs, coordinates: this.#coordinates.map((coordinate) => coordinate * scale) };
  }

  #add(verb: string, ...coordinates: number[]): void {
    this.#verbs += verb;
    this.#coordinates.push(...coordinates);
  }
}
