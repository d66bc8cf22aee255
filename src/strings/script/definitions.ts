import { didYouMean } from "../../scene/nearest.ts";
import { fault, lineName, type Spot } from "./fault.ts";
import type { Cell, Definition, Line, Named } from "./parse.ts";
import type { Word } from "./scanner.ts";

export type Category = Named;

/** What goes from one category to another. In a picture the source is on its left. */
export interface Span {
  source: Category;
  target: Category;
}

export type Functor = Named & Span;

/** A functor in a line of a script. */
export interface Strand {
  functor: Functor;
  cell: Cell;
}

/** Functors composed from left to right. With none, it is the identity of a category. */
export interface Composite extends Span {
  strands: Strand[];
}

export interface Transformation extends Named {
  source: Composite;
  target: Composite;
  shape: Word | undefined;
}

/** What a cell of an `n:` line holds: a transformation, or else the identity on `source`. */
export interface Component {
  source: Composite;
  transformation?: Transformation;
}

export const describe = ({ source, strands }: { source: Category; strands: { functor: Functor }[] }): string =>
  strands.map(({ functor }) => functor.id.text).join(" & ") || `the identity of ${source.id.text}`;

const arrow = ({ source, target }: Span): string => `${source.id.text} → ${target.id.text}`;

/** A cell with what it holds, under the name by which messages know that. */
export interface Occupied {
  name: string;
  cell: Cell;
  span: Span;
}

export function checkNeighbours(left: Occupied | undefined, right: Occupied): void {
  if (!left || left.span.target === right.span.source) return;
  const [first, second] = [left, right].map(
    ({ name, cell, span }) => `"${name}" (${arrow(span)}) in cell ${cell.number}`,
  );
  const [end, start] = [left.span.target.id.text, right.span.source.id.text];
  fault(`${first} does not compose with ${second}: one ends in ${end}, and the next starts in ${start}`, right.cell.at);
}

/** All that scripts have defined so far. Each kind has ids of its own, so a functor may share one with a category. */
export class Definitions {
  private readonly categories = new Map<string, Category>();
  private readonly functors = new Map<string, Functor>();
  private readonly transformations = new Map<string, Transformation>();

  define(definition: Definition): void {
    const { kind, id } = definition;
    const add = <Entry extends Named>(table: Map<string, Entry>, make: () => Entry): void => {
      const earlier = table.get(id.text)?.id.at;
      if (earlier) fault(`the ${kind} "${id.text}" is already defined, at ${lineName(earlier, id.at)}`, id.at);
      table.set(id.text, make());
    };
    if (kind === "category") add(this.categories, () => definition);
    else if (kind === "functor") {
      const { source, target } = definition;
      add(this.functors, () => ({ ...definition, source: this.category(source), target: this.category(target) }));
    } else {
      const { source, target } = definition;
      add(this.transformations, () =>
        checkParallel({ ...definition, source: this.composite(source), target: this.composite(target) }, target.at),
      );
    }
  }

  /** The functors of a line, composed. */
  composite({ cells, at }: Line): Composite {
    const parts: (Occupied & { span: Composite })[] = [];
    for (const cell of cells) {
      if (cell.id === undefined) continue;
      const span = this.functorIn(cell.id, cell) ?? this.unknown(cell.id, cell, [this.functors, this.categories]);
      const part = { name: cell.id, cell, span };
      checkNeighbours(parts.at(-1), part);
      parts.push(part);
    }
    const [first, last] = [parts[0], parts.at(-1)];
    if (!first || !last) fault("this line names no functor; write a category for its identity functor", at);
    return { source: first.span.source, target: last.span.target, strands: parts.flatMap(({ span }) => span.strands) };
  }

  component(id: string, cell: Cell): Component {
    const transformation = this.transformations.get(id);
    if (transformation) return { source: transformation.source, transformation };
    const tables = [this.transformations, this.functors, this.categories];
    return { source: this.functorIn(id, cell) ?? this.unknown(id, cell, tables) };
  }

  private category({ text, at }: Word): Category {
    return this.categories.get(text) ?? fault(`unknown category "${text}"${this.hint(text, [this.categories])}`, at);
  }

  private functorIn(id: string, cell: Cell): Composite | undefined {
    const functor = this.functors.get(id);
    if (functor) return { source: functor.source, target: functor.target, strands: [{ functor, cell }] };
    const category = this.categories.get(id);
    return category && { source: category, target: category, strands: [] };
  }

  private unknown(id: string, cell: Cell, tables: Map<string, unknown>[]): never {
    const kinds = `${tables.includes(this.transformations) ? "natural transformation, " : ""}functor or category`;
    return fault(`unknown ${kinds} "${id}" in cell ${cell.number}${this.hint(id, tables)}`, cell.at);
  }

  private hint(id: string, tables: Map<string, unknown>[]): string {
    if (this.functors.has(id)) return "; that is a functor";
    if (this.transformations.has(id)) return "; that is a natural transformation";
    const known = tables.flatMap((table) => [...table.keys()]);
    return didYouMean(id, known) || "; define it before it is used";
  }
}

function checkParallel(transformation: Transformation, at: Spot): Transformation {
  const { id, source, target } = transformation;
  if (source.source !== target.source || source.target !== target.target) {
    const [from, to] = [source, target].map((side) => `${describe(side)} (${arrow(side)})`);
    fault(`the source of "${id.text}" is ${from}, but its target is ${to}; they must join the same categories`, at);
  }
  if (source.strands.length + target.strands.length === 0) {
    fault(`"${id.text}" has no string to give it a column; define an identity functor for its source or target`, at);
  }
  return transformation;
}
