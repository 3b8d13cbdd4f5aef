/** The inspector shows how each build stores one entity, and what the last tick changed. */
import { inspect } from '../../../ecs/inspect.ts';
import type { Snapshot } from '../../../ecs/snapshot.ts';
import type { World } from '../../../records/world.ts';
import type { Frame } from '../../../shared/frame.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import { byId, setText, show } from '../../site/dom.ts';
import { componentTable, recordTree } from '../../site/entity-views.ts';
import type { App } from '../state/app.ts';
import { entityName } from '../x-ray/entity-tracker.ts';
import { findRecord } from '../x-ray/records-changes.ts';

/** The drop-down list stops at this many entities. The player can click any other. */
const MAX_LISTED = 100;

/** Both worlds at one tick. `ecs` is a snapshot, because the next tick overwrites that world. */
interface Worlds {
  readonly records: World;
  readonly ecs: Snapshot;
}

export class Inspector {
  /** The game id of the selected entity. */
  markedId: number | null = null;
  private readonly app: App;
  private readonly menu = byId<HTMLSelectElement>('inspected');
  /** The worlds at the current tick and, if they are available, one tick earlier. */
  private shown: { position: number; now: Worlds; before?: Worlds } | null = null;

  constructor(app: App) {
    this.app = app;
    this.menu.addEventListener('change', () => this.select(Number(this.menu.value)));
    app.on('discontinuity', () => {
      this.shown = null;
    });
  }

  refresh(): void {
    const { inspecting, session, destination } = this.app;
    show(byId('inspector'), inspecting);
    if (!inspecting) {
      this.shown = null;
      this.markedId = null;
    } else if (destination === null && this.shown?.position !== session.position) {
      session.setVisibleArea();
      const read = (): Worlds => ({
        records: session.runningBuild('records').world(),
        ecs: session.runningBuild('ecs').sim.snapshot() as Snapshot,
      });
      const { position } = session;
      const before =
        this.shown?.position === position - 1 ? this.shown.now : session.repeatLastTick(read);
      this.shown = { position, now: read(), before };
      const { count, id, ship } = session.frame;
      this.select(this.markedId ?? (count > 0 ? id[ship?.row ?? 0] : null));
    }
  }

  select(markedId: number | null): void {
    this.markedId = markedId;
    if (!this.shown) return;
    const { frame } = this.app.session;
    const id = markedId ?? 0;
    setText(byId('inspected-tick'), `Tick ${frame.tick}`);
    this.menu.replaceChildren(...menuOptions(frame, id));
    this.menu.value = String(id);

    const { now, before } = this.shown;
    const record = findRecord(now.records, id);
    const row = inspect(now.ecs, id);
    show(byId('stores'), Boolean(record && row));
    const oldRecord = before && findRecord(before.records, id);
    show(byId('no-entity'), !record || !row);
    show(byId('no-comparison'), Boolean(record && !oldRecord));
    const absence = oldRecord ? 'was removed in this tick' : 'does not exist at this tick';
    setText(byId('absence'), markedId === null ? '' : `Entity ${id} ${absence}.`);
    if (!record || !row) return;
    setText(byId('entity-id'), String(row.eid));
    byId('as-record').replaceChildren(recordTree(record.kind, record, oldRecord));
    byId('as-components').replaceChildren(componentTable(row, before && inspect(before.ecs, id)));
  }
}

function menuOptions({ count, id, shape }: Frame, markedId: number): HTMLOptionElement[] {
  return Array.from({ length: count }, (_, row) => row)
    .sort((a, b) => id[a] - id[b])
    .filter((row, rank) => rank < MAX_LISTED || id[row] === markedId)
    .map((row) => {
      const name = entityName({ id: id[row], shape: SHAPES[shape[row]] });
      return new Option(name, String(id[row]));
    });
}
