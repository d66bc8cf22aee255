function sierpinski(depth: number): Diagram {
  if (depth === 0) return triangle(1).fc("navy").lw("none");
  const part = sierpinski(depth - 1);
  return vcat([part, hcat([part, part]).centerX()]);
}

export const main = mainWith(sierpinski(9));
