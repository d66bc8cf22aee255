import {
  type Category,
  type Component,
  type Composite,
  checkNeighbours,
  type Definitions,
  describe,
  type Functor,
  type Occupied,
  type Span,
  type Strand,
  type Transformation,
} from "./script/definitions.ts";
import { fault, type Spot } from "./script/fault.ts";
import type { Cell, Draw, Line } from "./script/parse.ts";
import type { Word } from "./script/scanner.ts";

/** x is a column. Rows of functors lie at y = 0, −2, −4…, and nodes between them. */
export interface Point {
  x: number;
  y: number;
}

/** A natural transformation in a picture. */
export interface Junction extends Point {
  transformation: Transformation;
  options: Word[];
  inputs: Point[];
  outputs: Point[];
}

/** One string, from the top or a node to the bottom or a node. */
export interface Wire {
  functor: Functor;
  options: Word[];
  /** Where it crosses each row of functors; there is at least one. */
  ports: Point[];
  from?: Junction;
  to?: Junction;
}

/** A `draw` that composes, laid out. */
export interface Drawing extends Pick<Draw, "target" | "options" | "at"> {
  nodes: Junction[];
  wires: Wire[];
  leftmost: Category;
  /** The y of the last row. */
  bottom: number;
}

const MOST_PORTS = 10_000;

/** The lower end of what is drawn so far. */
interface Row extends Span {
  wires: Wire[];
}

export function layOut({ target, options, lines, at }: Draw, definitions: Definitions): Drawing {
  const sheet = new Sheet(definitions);
  for (const [index, line] of lines.entries()) {
    if (line.kind === "n") sheet.addTransformations(line);
    else if (lines[index - 1]?.kind === "f") fault("two f: lines in a row; put an n: line between them", line.at);
    else sheet.placeFunctors(line);
  }
  const { row, nodes, wires, y } = sheet;
  if (!row || y === 0) fault("this drawing is empty; it needs at least one n: line", at);
  for (const node of nodes) {
    const ends = [node.inputs, node.outputs].flatMap((ports) => ports.slice(0, 1).concat(ports.slice(-1)));
    node.x = ends.reduce((sum, { x }) => sum + x, 0) / ends.length;
  }
  return { target, options, at, nodes, wires, leftmost: row.source, bottom: y };
}

const lastPort = (wire: Wire): Point => wire.ports.at(-1) as Point;
const describeRow = ({ source, wires }: Row): string => describe({ source, strands: wires });

/** A picture that grows downwards, a line at a time. */
class Sheet {
  readonly nodes: Junction[] = [];
  readonly wires: Wire[] = [];
  row: Row | undefined;
  y = 0;
  private portCount = 0;
  private readonly definitions: Definitions;

  constructor(definitions: Definitions) {
    this.definitions = definitions;
  }

  placeFunctors(line: Line): void {
    const composite = this.definitions.composite(line);
    const { strands, source } = composite;
    const row = this.row ?? this.begin(composite, strands, line.at);
    const wrong = strands.find(({ functor }, index) => functor !== row.wires[index]?.functor);
    if (wrong || strands.length !== row.wires.length || source !== row.source) {
      const detail = wrong ? `; they first differ at "${wrong.functor.id.text}" in cell ${wrong.cell.number}` : "";
      const reason = `this line has ${describe(composite)}, but the line before ends in ${describeRow(row)}${detail}`;
      fault(reason, wrong?.cell.at ?? line.at);
    }
    for (const [index, { cell }] of strands.entries()) {
      const wire = row.wires[index] as Wire;
      lastPort(wire).x = cell.number - 1;
      addOptions(wire, cell);
    }
  }

  addTransformations({ cells, at }: Line): void {
    const components = this.resolve(cells, at);
    const [first, last] = [components[0], components.at(-1)] as [Component, Component];
    const span = { source: first.source.source, target: last.source.target };
    const strands = components.flatMap(({ source }) => source.strands);
    const above = (this.row ?? this.begin(span, strands, at)).wires;
    const below: Wire[] = [];
    let used = 0;
    for (const { source, transformation, cell } of components) {
      const incoming = above.slice(used, used + source.strands.length);
      used += incoming.length;
      for (const [index, wire] of incoming.entries()) addOptions(wire, source.strands[index]?.cell);
      const outgoing = transformation?.target.strands.map((strand) => this.newWire(strand)) ?? incoming;
      for (const wire of outgoing) {
        this.addPort(wire, { x: below.length, y: this.y - 2 }, at);
        below.push(wire);
      }
      if (transformation) this.join(incoming, outgoing, transformation, cell);
    }
    this.row = { ...span, wires: below };
    this.y -= 2;
  }

  /** What each cell holds, checked against its neighbour and the strings above it. */
  private resolve(cells: Cell[], at: Spot): (Component & { cell: Cell })[] {
    const { row } = this;
    let used = 0;
    let previous: Occupied | undefined;
    const components = cells.map((cell) => {
      const component = cell.id === undefined ? this.impute(cell, used) : this.definitions.component(cell.id, cell);
      const { source } = component;
      const occupied = { name: cell.id ?? describe(source), cell, span: source };
      checkNeighbours(previous, occupied);
      if (row) checkAgainst(row, used, source, occupied);
      previous = occupied;
      used += source.strands.length;
      return { ...component, cell };
    });
    const unused = row?.wires[used]?.functor.id.text;
    if (row && unused !== undefined) {
      const taken = describeRow({ ...row, wires: row.wires.slice(0, used) });
      const hint = `add a cell for "${unused}" after cell ${cells.length}`;
      fault(`the source of this line is ${taken}, but the line before ends in ${describeRow(row)}; ${hint}`, at);
    }
    return components;
  }

  private impute(cell: Cell, used: number): Component {
    const functor = this.row?.wires[used]?.functor;
    if (functor) return { source: { source: functor.source, target: functor.target, strands: [{ functor, cell }] } };
    const why = this.row
      ? `the line before ends in ${describeRow(this.row)}, and no string of that is left`
      : "no line comes before; name its functor, or start with an f: line";
    return fault(`cell ${cell.number} is empty, but there is nothing to impute it from: ${why}`, cell.at);
  }

  private begin({ source, target }: Span, strands: Strand[], at: Spot): Row {
    const wires = strands.map((strand) => this.newWire(strand));
    for (const [x, wire] of wires.entries()) this.addPort(wire, { x, y: 0 }, at);
    this.row = { source, target, wires };
    return this.row;
  }

  private addPort(wire: Wire, port: Point, at: Spot): void {
    if (++this.portCount > MOST_PORTS)
      fault(`the rows of a drawing can hold at most ${MOST_PORTS} functors in all`, at);
    wire.ports.push(port);
  }

  private newWire({ functor, cell }: Strand): Wire {
    const wire = { functor, options: [...cell.options], ports: [] };
    this.wires.push(wire);
    return wire;
  }

  private join(incoming: Wire[], outgoing: Wire[], transformation: Transformation, { options }: Cell): void {
    const [inputs, outputs] = [incoming.map(lastPort), outgoing.map(lastPort)];
    const node = { x: 0, y: this.y - 1, transformation, options, inputs, outputs };
    for (const wire of incoming) wire.to = node;
    for (const wire of outgoing) wire.from = node;
    this.nodes.push(node);
  }
}

function checkAgainst(row: Row, used: number, source: Composite, { name, cell }: Occupied): void {
  const wires = row.wires.slice(used, used + source.strands.length);
  const region = row.wires[used - 1]?.functor.target ?? row.source;
  if (region === source.source && source.strands.every(({ functor }, index) => functor === wires[index]?.functor))
    return;
  const isBare = source.strands.length === 0;
  const found = wires.length > 0 || isBare ? describeRow({ ...row, source: region, wires }) : "no string left";
  const whole = wires.length < row.wires.length ? ` (it ends in ${describeRow(row)})` : "";
  const needed = `the source of "${name}" in cell ${cell.number} is ${describe(source)}`;
  fault(`${needed}, but the line before has ${found} there${whole}`, cell.at);
}

/** An option repeated down a string counts once, since a second `swap` would undo the first. */
function addOptions({ options }: Wire, cell: Cell | undefined): void {
  const known = new Set(options.map(({ text }) => text));
  for (const option of cell?.options ?? []) if (!known.has(option.text)) options.push(option);
}
