import { IDENTITY, type Matrix, multiply } from "./matrix.ts";

interface Mappable<T> {
  mapped(matrix: Matrix): T;
}

/** A list that is joined and transformed in constant time, and written out only when it is first read. */
export class Rope<T extends Mappable<T>> {
  readonly length: number;
  #items: readonly T[] | undefined;
  #parts: readonly Rope<T>[] | undefined;
  #matrix: Matrix;

  private constructor(length: number, items?: readonly T[], parts?: readonly Rope<T>[], matrix: Matrix = IDENTITY) {
    this.length = length;
    this.#items = items;
    this.#parts = parts;
    this.#matrix = matrix;
  }

  static of<T extends Mappable<T>>(items: readonly T[]): Rope<T> {
    return new Rope(items.length, items);
  }

  static join<T extends Mappable<T>>(ropes: readonly Rope<T>[]): Rope<T> {
    let length = 0;
    for (const rope of ropes) length += rope.length;
    return new Rope<T>(length, undefined, ropes);
  }

  mapped(matrix: Matrix): Rope<T> {
    return new Rope<T>(this.length, undefined, this.#parts ?? [this], multiply(matrix, this.#matrix));
  }

  get items(): readonly T[] {
    if (this.#items) return this.#items;
    const items: T[] = [];
    const ropes: Rope<T>[] = [this];
    const matrices = [IDENTITY];
    for (let rope = ropes.pop(); rope; rope = ropes.pop()) {
      const outer = matrices.pop()!;
      const matrix = rope.#matrix === IDENTITY ? outer : multiply(outer, rope.#matrix);
      // Empty parts are skipped whole, since any number of them can be shared for free.
      if (rope.length === 0) continue;
      if (rope.#items) for (const item of rope.#items) items.push(matrix === IDENTITY ? item : item.mapped(matrix));
      for (let i = (rope.#parts?.length ?? 0) - 1; i >= 0; i--) {
        ropes.push(rope.#parts![i]!);
        matrices.push(matrix);
      }
    }
    this.#items = items;
    this.#parts = undefined;
    this.#matrix = IDENTITY;
    return items;
  }
}
