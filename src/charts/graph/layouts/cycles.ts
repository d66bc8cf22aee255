import type { Bundle } from "./layout.ts";

/** The bundles that close a cycle, on a walk from the nodes that nothing leads to, and then from the rest in order. */
export function backwardIn(bundles: readonly Bundle[], nodeCount: number): Set<Bundle> {
  const leaving = Array.from({ length: nodeCount }, (): Bundle[] => []);
  for (const bundle of bundles) leaving[bundle.from]!.push(bundle);
  const [seen, open, backward] = [new Set<number>(), new Set<number>(), new Set<Bundle>()];
  const visit = (node: number): void => {
    if (seen.has(node)) return;
    seen.add(node);
    open.add(node);
    for (const bundle of leaving[node]!) {
      if (open.has(bundle.to)) backward.add(bundle);
      visit(bundle.to);
    }
    open.delete(node);
  };
  const reached = new Set(bundles.map(({ to }) => to));
  const all = [...leaving.keys()];
  for (const node of [...all.filter((node) => !reached.has(node)), ...all]) visit(node);
  return backward;
}
