/**
 * Divides the playing field into cells, to quickly find pairs of entities that are close enough to
 * collide. This is the "broad phase" of collision detection. maths/impact.ts then tests each pair
 * exactly.
 *
 * There are few strikers (bullets and the ship) and many targets. So the cells store the strikers,
 * and each target searches the cells near it. A striker is stored in all the cells around it, so
 * most targets need to search only one cell. The grid throws an error if a tick has too many pairs
 * to test.
 */
import { grouped, InputError } from './formats/check.ts';
import { LIMITS } from './limits.ts';
import type { Field } from './state.ts';

const CELL_SIZE = 128;
/**
 * A striker is stored in every cell that it could touch, and in the cells within this extra
 * distance. Only an unusually big or fast target then has to search several cells.
 */
const MARGIN = 52;
/**
 * Limits the number of cells, so that a huge playing field with few entities uses little memory.
 */
const MOST_CELLS_PER_STRIKER = 64;
const NONE = 0;

/**
 * An entity's _reach_ is its radius plus the distance that it moved in the last tick. It cannot
 * have touched anything further than this from its location.
 */
export function reachOf(radius: number, vx: number, vy: number): number {
  return radius + Math.abs(vx) + Math.abs(vy);
}

export class Grid {
  /** The nearby pairs found since `reset`. Each is two numbers: the striker, then the target. */
  private pairs = new Int32Array(1024);
  private pairsUsed = 0;
  private neighbours = 0;

  private width = 1;
  private height = 1;
  private columns = 1;
  private rows = 1;
  private columnsPerUnit = 0.5;
  private rowsPerUnit = 0.5;
  /**
   * Each cell has a linked list of the strikers near it, which starts at `links[heads[cell]]`. A
   * node is two numbers: an index into `entries`, and the index of the next node.
   */
  private heads = new Int32Array(0);
  /**
   * One bit for each cell, which is 1 if the cell holds a striker. Searches read this first,
   * because in a large swarm it fits in the CPU cache and `heads` does not.
   */
  private filled = new Int32Array(0);
  private links = new Int32Array(1024);
  private linksUsed = 0;
  /**
   * Five numbers for each striker: its id, x, y, reach, and which search last found it. The fifth
   * stops one search from reporting the same pair twice.
   */
  private entries = new Float64Array(0);
  private entriesUsed = 0;
  private searches = 0;
  /**
   * The position and reach of the entity that is being added. The private methods read these
   * fields, because V8 may allocate memory for each non-integer argument.
   */
  private x = 0.5;
  private y = 0.5;
  private reach = 0.5;

  /** Empties the grid, and makes room for the given number of strikers. */
  reset(field: Readonly<Field>, strikers: number): void {
    const fairSize = Math.sqrt(
      (field.width * field.height) / (MOST_CELLS_PER_STRIKER * (strikers + 1)),
    );
    const size = Math.max(CELL_SIZE, fairSize);
    this.width = field.width;
    this.height = field.height;
    this.columns = Math.max(1, Math.floor(field.width / size));
    this.rows = Math.max(1, Math.floor(field.height / size));
    this.columnsPerUnit = this.columns / field.width;
    this.rowsPerUnit = this.rows / field.height;

    const cells = this.columns * this.rows;
    if (cells > this.heads.length) {
      this.heads = new Int32Array(Math.ceil(cells * 1.25));
      this.filled = new Int32Array(Math.ceil(this.heads.length / 32));
    }
    this.filled.fill(0, 0, Math.ceil(cells / 32));
    if (5 * strikers > this.entries.length) this.entries = new Float64Array(5 * 2 * strikers);
    this.pairsUsed = 0;
    this.neighbours = 0;
    this.linksUsed = 2;
    this.entriesUsed = 0;
    this.searches = 0;
  }

  /** `striker` is an integer id that the caller chooses. */
  addStriker(striker: number, x: number, y: number, reach: number): void {
    this.x = x;
    this.y = y;
    this.reach = reach;
    this.insert(striker);
  }

  /** Records a pair for each striker near this target. Returns true if it found any. */
  addTarget(target: number, x: number, y: number, reach: number): boolean {
    const column = (x * this.columnsPerUnit) | 0;
    const row = (y * this.rowsPerUnit) | 0;
    // Very near the right or bottom edge, rounding can give a cell that is outside the grid.
    const inOneCell = reach <= MARGIN && column < this.columns && row < this.rows;
    const link = inOneCell ? this.firstLink(row * this.columns + column) : NONE;
    if (inOneCell && link === NONE) return false;
    this.x = x;
    this.y = y;
    this.reach = reach;
    this.searches++;
    const before = this.pairsUsed;
    if (inOneCell) this.searchList(target, link);
    else this.searchCells(target);
    return this.pairsUsed > before;
  }

  eachPair(visit: (striker: number, target: number) => void): void {
    for (let i = 0; i < this.pairsUsed; i += 2) visit(this.pairs[i], this.pairs[i + 1]);
  }

  private insert(striker: number): void {
    const entry = this.entriesUsed;
    this.entriesUsed += 5;
    this.entries[entry] = striker;
    this.entries[entry + 1] = this.x;
    this.entries[entry + 2] = this.y;
    this.entries[entry + 3] = this.reach;
    this.entries[entry + 4] = 0;

    const span = this.reach + MARGIN;
    const left = Math.floor((this.x - span) * this.columnsPerUnit);
    const right = Math.floor((this.x + span) * this.columnsPerUnit);
    const bottom = Math.floor((this.y + span) * this.rowsPerUnit);
    for (let row = Math.floor((this.y - span) * this.rowsPerUnit); row <= bottom; row++) {
      for (let column = left; column <= right; column++) this.link(this.cell(column, row), entry);
    }
  }

  private link(cell: number, entry: number): void {
    if (this.linksUsed === this.links.length) this.links = doubled(this.links);
    this.links[this.linksUsed] = entry;
    this.links[this.linksUsed + 1] = this.firstLink(cell);
    this.filled[cell >> 5] |= 1 << (cell & 31);
    this.heads[cell] = this.linksUsed;
    this.linksUsed += 2;
  }

  private searchCells(target: number): void {
    const span = Math.max(0, this.reach - MARGIN);
    const left = Math.floor((this.x - span) * this.columnsPerUnit);
    const right = Math.floor((this.x + span) * this.columnsPerUnit);
    const bottom = Math.floor((this.y + span) * this.rowsPerUnit);
    for (let row = Math.floor((this.y - span) * this.rowsPerUnit); row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        this.searchList(target, this.firstLink(this.cell(column, row)));
      }
    }
  }

  private searchList(target: number, first: number): void {
    const { entries, links } = this;
    for (let link = first; link !== NONE; link = links[link + 1]) {
      this.neighbours++;
      const entry = links[link];
      const dx = distance(entries[entry + 1], this.x, this.width);
      const dy = distance(entries[entry + 2], this.y, this.height);
      const reach = entries[entry + 3] + this.reach;
      if (dx * dx + dy * dy > reach * reach || entries[entry + 4] === this.searches) continue;
      entries[entry + 4] = this.searches;
      this.pair(entries[entry], target);
    }
    if (this.neighbours > LIMITS.neighbourPairs) throw tooCrowded();
  }

  private pair(striker: number, target: number): void {
    if (this.pairsUsed === 2 * LIMITS.closePairs) throw tooCrowded();
    if (this.pairsUsed === this.pairs.length) this.pairs = doubled(this.pairs);
    this.pairs[this.pairsUsed++] = striker;
    this.pairs[this.pairsUsed++] = target;
  }

  private firstLink(cell: number): number {
    return this.filled[cell >> 5] & (1 << (cell & 31)) ? this.heads[cell] : NONE;
  }

  private cell(column: number, row: number): number {
    return wrapIndex(row, this.rows) * this.columns + wrapIndex(column, this.columns);
  }
}

/**
 * The message names two limits, and does not say which was exceeded. Each build may reach a
 * different limit first, but they must report the same error.
 */
function tooCrowded(): InputError {
  return new InputError(
    `Too crowded: a tick may have at most ${grouped(LIMITS.closePairs)} pairs of a bullet and a target that are close enough to touch, and ${grouped(LIMITS.neighbourPairs)} in the same part of the field. Move the entities further apart.`,
  );
}

function doubled(list: Int32Array): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(2 * list.length);
  longer.set(list);
  return longer;
}

function wrapIndex(index: number, count: number): number {
  return index >= 0 && index < count ? index : ((index % count) + count) % count;
}

/**
 * Returns the distance between two coordinates, which may be across an edge. This is like
 * `shortest` in maths/torus.ts, but faster because it does not divide.
 */
function distance(a: number, b: number, size: number): number {
  const direct = Math.abs(a - b);
  return direct + direct > size ? size - direct : direct;
}
