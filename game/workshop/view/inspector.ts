/** The entity that has been clicked on, or chosen from the list, as each build holds it. */
import { byId } from '../../site/dom.ts';
import type { Playthrough } from '../runner/page/playthrough.ts';
import { entityView } from './report.ts';

/** Numbers that change in every frame cannot be read. */
const REFRESH_TICKS = 10;
const MOST_LISTED = 200;

export class Inspector {
  private readonly menu = byId<HTMLSelectElement>('inspected');
  private readonly pane = byId('inspection');
  private chosen: { readonly id: number; kind?: string } | null = null;
  private shown: { chosen: unknown; builds: unknown; ticks: number } | null = null;

  constructor() {
    this.menu.addEventListener('change', () =>
      this.choose(this.menu.value ? Number(this.menu.value) : null),
    );
  }

  get id(): number | null {
    return this.chosen?.id ?? null;
  }

  choose(id: number | null): void {
    this.chosen = id === null ? null : { id };
  }

  clear(): void {
    this.chosen = null;
    this.shown = null;
    this.menu.length = 1;
    this.pane.replaceChildren();
  }

  /** Call it in each frame. */
  show({ latest, frame, started, builds, inspected, isMoving }: Playthrough): void {
    const { chosen, shown, menu } = this;
    if (inspected !== this.id) return;
    const isSame = shown?.chosen === chosen && shown.builds === builds;
    const age = isSame ? latest.ticks - shown.ticks : Infinity;
    if (age < (isMoving ? REFRESH_TICKS : 1)) return;
    this.shown = { chosen, builds, ticks: latest.ticks };

    const kinds = new Map<number, string>();
    for (let row = 0; row < frame.count; row++)
      kinds.set(frame.id[row], started.shapes[frame.shape[row]].kind);
    if (chosen) chosen.kind ??= kinds.get(chosen.id) ?? 'entity';
    const held = chosen && {
      id: chosen.id,
      kind: String(chosen.kind),
      entityData: latest.entityData,
    };
    const sides = builds.map((build) => ({ name: build, build }));
    this.pane.replaceChildren(...(held ? [entityView(held, sides)] : []));

    // A list that changed under the pointer could not be chosen from.
    if (isMoving && menu === document.activeElement) return;
    const listed = new Map([...kinds].sort(([a], [b]) => a - b).slice(0, MOST_LISTED));
    if (held) listed.set(held.id, held.kind);
    menu.length = 1;
    for (const [id, kind] of listed)
      menu.add(new Option(`${kind} ${id}`, String(id), false, id === held?.id));
  }
}
