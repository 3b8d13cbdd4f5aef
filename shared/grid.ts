/**
 * A spatial grid that finds pairs of entities that are close enough to collide (the "broad phase"
 * of collision detection). maths/impact.ts then tests each pair exactly.
 *
 * The few strikers (bullets and the ship) are stored in the grid's cells, and each of the many
 * targets searches the cells near it. A striker is stored in every cell within a margin of it, so a
 * typical target needs to search only one cell. The grid also counts the pairs, and throws an error
 * if a tick has too many to test.
 */
import { grouped, InputError } from './formats/check.ts';
import { LIMITS } from './limits.ts';
import type { Field } from './state.ts';

const CELL_SIZE = 128;
/**
 * The extra distance around each striker within which cells store it. It covers a large rock at its
 * usual speed. A bigger or faster target has to search more than one cell.
 */
const MARGIN = 52;
/** Limits the number of cells, so that a huge field with few entities uses little memory. */
const MOST_CELLS_PER_STRIKER = 64;
const NONE = 0;

/**
 * Returns an entity's "reach": its radius plus the distance that it moved in the last tick.
 * Anything that it touched during that tick is within this distance of its current location.
 */
export function reachOf(radius: number, vx: number, vy: number): number {
  return radius + Math.abs(vx) + Math.abs(vy);
}

export class Grid {
  /** The close pairs found since `reset`. Each takes two numbers: the striker, then the target. */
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
   * Each cell has a linked list of strikers. `heads[cell]` is the index in `links` of the list's
   * first link. A link is two numbers: an index into `entries`, and the index of the next link.
   */
  private heads = new Int32Array(0);
  /**
   * One bit for each cell, set if the cell holds a striker. It is checked before `heads` because,
   * in a large swarm, it is small enough to fit in the CPU cache and `heads` is not.
   */
  private filled = new Int32Array(0);
  private links = new Int32Array(1024);
  private linksUsed = 0;
  /**
   * Five numbers per striker: its id, x, y, reach, and the number of the last search to find it.
   */
  private entries = new Float64Array(0);
  private entriesUsed = 0;
  private searches = 0;
  /**
   * The position and reach of the entity being added. They are fields instead of arguments, because
   * V8 allocates memory for a fractional argument when it does not inline the call.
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

  /** Stores a striker in the grid. `striker` is any integer that identifies it to the caller. */
  addStriker(striker: number, x: number, y: number, reach: number): void {
    this.x = x;
    this.y = y;
    this.reach = reach;
    this.insert(striker);
  }

  /** Records a pair for each striker that is near this target. Returns true if there was any. */
  addTarget(target: number, x: number, y: number, reach: number): boolean {
    const column = (x * this.columnsPerUnit) | 0;
    const row = (y * this.rowsPerUnit) | 0;
    // Rounding can put a point that is very near the right or bottom edge outside the last cell.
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
 * Creates the error for a tick with too many pairs. Both limits share one message, so that both
 * builds report the same error: which limit is reached first depends on the order of the entities.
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
 * Returns the distance between two coordinates, going across the field's edge if that is shorter.
 * It is like `shortest` in maths/torus.ts, but avoids a division to be faster.
 */
function distance(a: number, b: number, size: number): number {
  const direct = Math.abs(a - b);
  return direct + direct > size ? size - direct : direct;
}
