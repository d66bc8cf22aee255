import { positive, refuse } from "../../geometry/arguments.ts";
import { IDENTITY, type Matrix, multiply, shift } from "../../geometry/matrix.ts";
import { Rope } from "../../geometry/rope.ts";
import { leaf, type Node, transformed } from "../core/node.ts";
import { Diagram, Path } from "../diagram.ts";
import type { Lettering } from "./lettering.ts";

type Change = (node: Node) => Node;

/** What a label is made from: its settings, and what has been done to it since, latest first. */
export interface Recipe<Settings> {
  readonly settings: Settings;
  letter(settings: Settings): Lettering;
  readonly history?: History;
}

interface History {
  readonly change: Change;
  readonly earlier: History | undefined;
}

/**
 * A text or a formula. It stays one when it is styled, transformed or aligned, and a font setting acts as if it had
 * come first: `text(s).alignL().bold()` is `text(s).bold().alignL()`.
 */
export class Label extends Diagram {
  /** @internal */
  protected readonly recipe: Recipe<object>;

  /** @internal */
  constructor(recipe: Recipe<object>, node: Node = replay(recipe)) {
    super(node);
    this.recipe = recipe;
  }

  /** @internal */
  protected override derive(change: Change): this {
    const history = { change, earlier: this.recipe.history };
    return this.#remake({ ...this.recipe, history }, change(this.node));
  }

  /** @internal */
  protected with(settings: object): this {
    return this.#remake({ ...this.recipe, settings: { ...this.recipe.settings, ...settings } });
  }

  #remake(recipe: Recipe<object>, node?: Node): this {
    return new (this.constructor as typeof Label)(recipe, node) as this;
  }

  /** Sets the em to this many local units, so the letters scale with the diagram. It is 1 at first. */
  fontSize(size: number): this {
    if (typeof size !== "number") refuse("fontSize", "a number", size, "a font's size is always in local units");
    return this.with({ size: positive("fontSize", size) });
  }

  /** Haskell's name for `fontSize` in local units. */
  fontSizeL(size: number): this {
    return this.fontSize(positive("fontSizeL", size));
  }

  /** The y at which the first line's baseline starts. */
  get baseline(): number {
    return baselineOf(this.node);
  }

  /** Moves the local origin up or down to the first baseline, so that labels in a row sit on one line. */
  alignBaseline(): this {
    return this.derive((node) => transformed(node, shift(0, -baselineOf(node))));
  }

  /** The outlines of the letters, where they now lie. */
  get path(): Path {
    const { lettering, matrix } = letteringIn(this.node);
    return new Path(Rope.of(lettering.curves())).mapped(matrix);
  }
}

function replay({ settings, letter, history }: Recipe<object>): Node {
  const changes: Change[] = [];
  for (let step = history; step; step = step.earlier) changes.push(step.change);
  return changes.reduceRight((node, change) => change(node), leaf(letter(settings)));
}

/** The leaf of a label's tree, and its place. */
export function letteringIn(root: Node): { lettering: Lettering; matrix: Matrix } {
  let matrix = IDENTITY;
  let node = root;
  for (; node.child; node = node.child) if (node.kind === "transform") matrix = multiply(matrix, node.detail);
  return { lettering: node.detail as Lettering, matrix };
}

function baselineOf(node: Node): number {
  const { lettering, matrix } = letteringIn(node);
  return multiply(matrix, lettering.layout.matrix)[5];
}
