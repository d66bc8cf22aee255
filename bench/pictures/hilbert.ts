function hilbert(order: number): Trail {
  if (order === 0) return trailFromOffsets([]);
  const part = hilbert(order - 1);
  const turned = part.rotateBy(1 / 4);
  const step = (x: number, y: number): Trail => trailFromOffsets([[x, y]]);
  return turned.reflectY().concat(step(0, -1), part, step(1, 0), part, step(0, 1), turned.reflectX());
}

export const main = mainWith(hilbert(7).stroke().lw("thin").frame(1));
