/** The inspector, which shows how each build stores one entity, and what the last tick changed. */
import { inspect } from '../../../ecs/inspect.ts';
import type { Snapshot } from '../../../ecs/snapshot.ts';
import type { World } from '../../../records/world.ts';
import type { Frame } from '../../../shared/frame.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import { byId, element, setText, show } from '../../site/dom.ts';
import { componentTable, recordTree } from '../../site/entity-views.ts';
import type { App } from '../state/app.ts';
import { findThing } from '../x-ray/records-changes.ts';

/**
 * The most entities that the drop-down list shows. The player can select any other by clicking it
 * on the field.
 */
const MAX_LISTED = 100;

/**
 * The data of both builds at one tick. The ECS world is modified in place, so `ecs` is a snapshot
 * of it.
 */
interface Stores {
  readonly world: World;
  readonly store: Snapshot;
}

export class Inspector {
  markedId: number | null = null;
  private readonly app: App;
  private readonly menu = byId<HTMLSelectElement>('inspected');
  /** The data at the position that is shown, and at the tick before it if that is available. */
  private seen: { position: number; now: Stores; before?: Stores } | null = null;

  constructor(app: App) {
    this.app = app;
    this.menu.addEventListener('change', () => this.pick(Number(this.menu.value)));
    app.on('discontinuity', () => {
      this.seen = null;
    });
  }

  pick(id: number | null): void {
    this.markedId = id;
    this.fill();
  }

  refresh(): void {
    const { inspecting, session, destination } = this.app;
    show(byId('inspector'), inspecting);
    if (!inspecting) {
      this.seen = null;
      this.markedId = null;
    } else if (destination === null && this.seen?.position !== session.position) {
      session.setVisibleArea();
      const { position, frame } = session;
      const before = this.seen?.position === position - 1 ? this.seen.now : this.replayLastTick();
      this.seen = { position, now: this.stores(), before };
      this.pick(this.markedId ?? (frame.count > 0 ? frame.id[frame.ship?.row ?? 0] : null));
    }
  }

  private stores(): Stores {
    const { session } = this.app;
    const store = session.runningBuild('ecs').sim.snapshot() as Snapshot;
    return { world: session.runningBuild('records').world(), store };
  }

  /** Sharing shows only between a world and the very one that it came from, so step that again. */
  private replayLastTick(): Stores | undefined {
    const { session } = this.app;
    if (session.earliest === session.position) return undefined;
    session.seek(session.position - 1);
    const before = this.stores();
    session.playRecordedTick();
    return before;
  }

  private fill(): void {
    if (!this.seen) return;
    const { session } = this.app;
    const id = this.markedId ?? 0;
    setText(byId('inspected-tick'), `Tick ${session.frame.tick}`);
    this.menu.replaceChildren(...menuOptions(session.frame, id));

    const { now, before } = this.seen;
    const thing = findThing(now.world, id);
    const row = inspect(now.store, id);
    if (!thing || !row) {
      byId('as-record').replaceChildren(`Entity ${id} is not in the game at this tick.`);
      byId('as-components').replaceChildren('It has no slot.');
      return;
    }
    const oldThing = before && findThing(before.world, id);
    const note = oldThing ? 'Compared with the tick before.' : 'Step once to see what is shared.';
    byId('as-record').replaceChildren(
      element('p', {}, note),
      recordTree(thing.kind, thing, oldThing),
    );
    const lit = oldThing ? ' Lit cells have changed.' : '';
    byId('as-components').replaceChildren(
      element('p', {}, `Slot ${row.eid}, in ${row.components.length} components.${lit}`),
      componentTable(row, before && inspect(before.store, id)),
    );
  }
}

function menuOptions(frame: Frame, markedId: number): HTMLOptionElement[] {
  return Array.from({ length: frame.count }, (_, row) => row)
    .sort((a, b) => frame.id[a] - frame.id[b])
    .filter((row, rank) => rank < MAX_LISTED || frame.id[row] === markedId)
    .map((row) => {
      const id = frame.id[row];
      return new Option(
        `${id}: ${SHAPES[frame.shape[row]].kind}`,
        String(id),
        false,
        id === markedId,
      );
    });
}
