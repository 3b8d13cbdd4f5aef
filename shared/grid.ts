/**
 * The broad phase. The few things that strike are filed by cell, and each of the many targets
 * asks what is near it. Strikers are filed with a margin, so a target of ordinary size and speed
 * looks in a single cell, which is usually empty.
 */
import type { Field } from './state.ts';

const CELL_SIZE = 128;
/** The reach of a large rock at its usual speed. A target that reaches further searches more cells. */
const MARGIN = 52;
/** A huge, empty field gets bigger cells, or its cells would outweigh its entities. */
const MOST_CELLS_PER_ITEM = 64;
const NONE = 0;

/** How far from where it is now a thing can have been touched in the last tick. */
export function reachOf(radius: number, vx: number, vy: number): number {
  return radius + Math.abs(vx) + Math.abs(vy);
}

export class Grid {
  /** After `near`, the items that it found. */
  found = new Int32Array(0);

  private width = 1;
  private height = 1;
  private columns = 1;
  private rows = 1;
  private columnsPerUnit = 0.5;
  private rowsPerUnit = 0.5;
  /** Each cell has a linked list. `heads` has its first link; a link is (entry, next link). */
  private heads = new Int32Array(0);
  /** One bit for each cell, set if it has a list. In a swarm this fits a cache, and `heads` does not. */
  private filled = new Int32Array(0);
  private links = new Int32Array(1024);
  private linksUsed = 0;
  /** An entry is (item, x, y, reach, the last search that saw it). */
  private entries = new Float64Array(0);
  private entriesUsed = 0;
  private searches = 0;
  /** The circle in hand. V8 would allocate for doubles passed to a call that it does not inline. */
  private x = 0.5;
  private y = 0.5;
  private reach = 0.5;

  /** Empties the grid, to take up to `items` items. */
  reset(field: Readonly<Field>, items: number): void {
    const fairSize = Math.sqrt((field.width * field.height) / (MOST_CELLS_PER_ITEM * (items + 1)));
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
    if (items > this.found.length) {
      this.found = new Int32Array(2 * items);
      this.entries = new Float64Array(5 * 2 * items);
    }
    this.linksUsed = 2;
    this.entriesUsed = 0;
    this.searches = 0;
  }

  /** Files an item at a point in the field. An item is any whole number that means something to the caller. */
  insert(item: number, x: number, y: number, reach: number): void {
    this.x = x;
    this.y = y;
    this.reach = reach;
    this.file(item);
  }

  /** Counts the items within reach of a point in the field, and puts them in `found`. */
  near(x: number, y: number, reach: number): number {
    const column = (x * this.columnsPerUnit) | 0;
    const row = (y * this.rowsPerUnit) | 0;
    // A point a hair from the far edge can round to one cell past it.
    const inOneCell = reach <= MARGIN && column < this.columns && row < this.rows;
    const link = inOneCell ? this.firstLink(row * this.columns + column) : NONE;
    if (inOneCell && link === NONE) return 0;
    this.x = x;
    this.y = y;
    this.reach = reach;
    this.searches++;
    return inOneCell ? this.searchList(link, 0) : this.searchCells();
  }

  private file(item: number): void {
    const entry = this.entriesUsed;
    this.entriesUsed += 5;
    this.entries[entry] = item;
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
    if (this.linksUsed === this.links.length) {
      const longer = new Int32Array(2 * this.links.length);
      longer.set(this.links);
      this.links = longer;
    }
    this.links[this.linksUsed] = entry;
    this.links[this.linksUsed + 1] = this.firstLink(cell);
    this.filled[cell >> 5] |= 1 << (cell & 31);
    this.heads[cell] = this.linksUsed;
    this.linksUsed += 2;
  }

  private searchCells(): number {
    const span = Math.max(0, this.reach - MARGIN);
    const left = Math.floor((this.x - span) * this.columnsPerUnit);
    const right = Math.floor((this.x + span) * this.columnsPerUnit);
    const bottom = Math.floor((this.y + span) * this.rowsPerUnit);
    let count = 0;
    for (let row = Math.floor((this.y - span) * this.rowsPerUnit); row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        count = this.searchList(this.firstLink(this.cell(column, row)), count);
      }
    }
    return count;
  }

  private searchList(first: number, foundSoFar: number): number {
    const { entries, links } = this;
    let count = foundSoFar;
    for (let link = first; link !== NONE; link = links[link + 1]) {
      const entry = links[link];
      const dx = apart(entries[entry + 1], this.x, this.width);
      const dy = apart(entries[entry + 2], this.y, this.height);
      const reach = entries[entry + 3] + this.reach;
      if (dx * dx + dy * dy > reach * reach || entries[entry + 4] === this.searches) continue;
      entries[entry + 4] = this.searches;
      this.found[count++] = entries[entry];
    }
    return count;
  }

  private firstLink(cell: number): number {
    return this.filled[cell >> 5] & (1 << (cell & 31)) ? this.heads[cell] : NONE;
  }

  private cell(column: number, row: number): number {
    return around(row, this.rows) * this.columns + around(column, this.columns);
  }
}

function around(index: number, count: number): number {
  return index >= 0 && index < count ? index : ((index % count) + count) % count;
}

/** The shorter way round between two coordinates in the field, without `shortest`'s division. */
function apart(a: number, b: number, size: number): number {
  const direct = Math.abs(a - b);
  return direct + direct > size ? size - direct : direct;
}
