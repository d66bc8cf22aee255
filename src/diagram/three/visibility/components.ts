/**
 * The strongly connected components of a graph, each after all those that it points to.
 * This is Tarjan's algorithm, with a stack of its own because chains can be very long.
 */
export function stronglyConnected(successors: readonly (readonly number[])[]): number[][] {
  const components: number[][] = [];
  const open: number[] = [];
  // A node's place in `open` while it is there, and the lowest place that it can reach.
  const place: (number | undefined)[] = successors.map(() => undefined);
  const lowest = successors.map(() => 0);
  const path: { node: number; next: number }[] = [];
  const enter = (node: number): void => {
    place[node] = lowest[node] = open.push(node) - 1;
    path.push({ node, next: 0 });
  };

  for (const root of successors.keys()) {
    if (place[root] === undefined) enter(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { node } = step;
      const successor = successors[node]![step.next];
      if (successor === undefined) {
        path.pop();
        if (lowest[node] !== place[node]) continue;
        const component = open.splice(lowest[node]!);
        for (const member of component) lowest[member] = Infinity;
        components.push(component);
      } else if (place[successor] === undefined) enter(successor);
      else {
        lowest[node] = Math.min(lowest[node]!, lowest[successor]!);
        step.next++;
      }
    }
  }
  return components;
}
