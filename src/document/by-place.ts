import type { Node } from "mdast";

const keyOf = ({ data, position }: Node): string => `${data?.file}:${position?.start.line}:${position?.start.column}`;

/** Carries values from the nodes of one reading of a document to those of the next. */
export class ByPlace<Value> {
  /** A file that is included twice has two nodes at each place. */
  private readonly queues = new Map<string, Value[]>();

  constructor(values: Iterable<readonly [Node, Value]>) {
    for (const [node, value] of values) {
      const queue = this.queues.get(keyOf(node)) ?? [];
      queue.push(value);
      this.queues.set(keyOf(node), queue);
    }
  }

  take(node: Node): Value | undefined {
    return this.queues.get(keyOf(node))?.shift();
  }
}
