/** Shows how each build stores the entity that the user has clicked or chosen from the menu. */
import { byId } from '../../site/dom.ts';
import type { Playthrough } from '../runner/page/playthrough.ts';
import { entityView } from './report.ts';

/** While the game runs, wait this many ticks between updates, so the user can read the numbers. */
const REFRESH_TICKS = 10;
const MAX_LISTED = 200;

const menu = byId<HTMLSelectElement>('inspected');
const pane = byId('inspection');
export let selectedId: number | null = null;
/** The kind is kept so that it can still be shown after the entity has been removed. */
let selectedKind: string | undefined;
let shown: { builds: unknown; ticks: number } | null = null;

menu.addEventListener('change', () => select(menu.value ? Number(menu.value) : null));

export function select(id: number | null): void {
  selectedId = id;
  selectedKind = undefined;
  shown = null;
}

export function clear(): void {
  select(null);
  menu.length = 1;
  pane.replaceChildren();
}

/** Updates the selected entity's data and the menu of entities. Call this in every frame. */
export function show({ latest, frame, started, builds, inspected, isMoving }: Playthrough): void {
  if (inspected !== selectedId) return;
  const age = shown?.builds === builds ? latest.ticks - shown.ticks : Infinity;
  if (age < (isMoving ? REFRESH_TICKS : 1)) return;
  shown = { builds, ticks: latest.ticks };

  const kinds = new Map<number, string>();
  for (let row = 0; row < frame.count; row++)
    kinds.set(frame.id[row], started.shapes[frame.shape[row]].kind);
  const listed = new Map([...kinds].sort(([a], [b]) => a - b).slice(0, MAX_LISTED));
  pane.replaceChildren();
  if (selectedId !== null) {
    selectedKind ??= kinds.get(selectedId) ?? 'entity';
    listed.set(selectedId, selectedKind);
    const entity = { id: selectedId, kind: selectedKind, entityData: latest.entityData };
    const sides = builds.map((build) => ({ name: build, build }));
    pane.append(entityView(entity, sides));
  }

  // Do not rebuild the menu while the user is choosing from it.
  if (isMoving && menu === document.activeElement) return;
  menu.length = 1;
  for (const [id, kind] of listed)
    menu.add(new Option(`${kind} ${id}`, String(id), false, id === selectedId));
}
