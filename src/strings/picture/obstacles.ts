export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

interface Obstacle {
  box: Box;
  /** The string, node or label that this is a part of. */
  owner: object;
}

const CELL = 32;
/** Keeps an absurdly large box from filling the memory. */
const MOST_CELLS_ACROSS = 32;

export const boxAround = (x: number, y: number, width: number, height: number): Box => ({
  left: x - width / 2,
  right: x + width / 2,
  bottom: y - height / 2,
  top: y + height / 2,
});

/** The distance between two boxes, or minus the depth to which they overlap. */
function gapBetween(a: Box, b: Box): number {
  const x = Math.max(a.left - b.right, b.left - a.right);
  const y = Math.max(a.bottom - b.top, b.bottom - a.top);
  return x > 0 && y > 0 ? Math.hypot(x, y) : Math.max(x, y);
}

/** What is on the page so far. It is a grid and not a packed tree, since labels join it one by one. */
export class Obstacles {
  private readonly cells = new Map<number, Obstacle[]>();

  add(box: Box, owner: object): void {
    const obstacle = { box, owner };
    for (const key of cellsOf(box, 0)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(obstacle);
      else this.cells.set(key, [obstacle]);
    }
  }

  /** The gap to each owner that comes within `reach` of a box. */
  gapsTo(box: Box, reach: number): Map<object, number> {
    const gaps = new Map<object, number>();
    for (const key of cellsOf(box, reach)) {
      for (const obstacle of this.cells.get(key) ?? []) {
        const gap = gapBetween(box, obstacle.box);
        if (gap < (gaps.get(obstacle.owner) ?? reach)) gaps.set(obstacle.owner, gap);
      }
    }
    return gaps;
  }
}

/** Distant cells may share a key, which only costs a little time. */
function cellsOf({ left, right, bottom, top }: Box, reach: number): number[] {
  const [firstX, firstY] = [Math.floor((left - reach) / CELL), Math.floor((bottom - reach) / CELL)];
  const lastX = Math.min(firstX + MOST_CELLS_ACROSS, (right + reach) / CELL);
  const lastY = Math.min(firstY + MOST_CELLS_ACROSS, (top + reach) / CELL);
  const keys: number[] = [];
  for (let x = firstX; x <= lastX; x++) for (let y = firstY; y <= lastY; y++) keys.push(x * 4096 + y);
  return keys;
}
