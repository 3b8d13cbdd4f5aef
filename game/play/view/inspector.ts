/** One entity, as each build really stores it. */
import { inspect } from '../../../ecs/inspect.ts';
import type { Snapshot } from '../../../ecs/snapshot.ts';
import type { Thing } from '../../../records/kinds.ts';
import { eachList, type World } from '../../../records/world.ts';
import type { Frame } from '../../../shared/frame.ts';
import { SHAPES } from '../../../shared/shapes.ts';
import { byId, element, setText, show, table } from '../../site/dom.ts';
import { formatValue, recordTree } from '../../site/entity-views.ts';
import type { App } from '../app.ts';

/** A swarm is too long for a menu. The rest can be picked on the field. */
const MOST_LISTED = 100;

export class Inspector {
  markedId: number | null = null;
  private readonly app: App;
  private readonly menu = byId<HTMLSelectElement>('inspected');
  /** The records world at the position shown, and at the one before. */
  private seen: { position: number; world: World; before?: World } | null = null;

  constructor(app: App) {
    this.app = app;
    this.menu.addEventListener('change', () => this.pick(Number(this.menu.value)));
    app.on('cut', () => {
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
      const { position, frame } = session;
      const before = this.seen?.position === position - 1 ? this.seen.world : this.replayLastTick();
      this.seen = { position, world: this.recordsWorld(), before };
      this.pick(this.markedId ?? (frame.count > 0 ? frame.id[frame.ship?.row ?? 0] : null));
    }
  }

  private recordsWorld(): World {
    return this.app.session.runner('records').sim.snapshot() as World;
  }

  /** Sharing shows only between a world and the very one that it came from, so step that again. */
  private replayLastTick(): World | undefined {
    const { session } = this.app;
    if (session.earliest === session.position) return undefined;
    session.seek(session.position - 1);
    const before = this.recordsWorld();
    session.follow();
    return before;
  }

  private fill(): void {
    if (!this.seen) return;
    const { session } = this.app;
    const id = this.markedId ?? 0;
    setText(byId('inspected-tick'), `Tick ${session.frame.tick}`);
    this.menu.replaceChildren(...menuOptions(session.frame, id));

    const thing = find(this.seen.world, id);
    const before = this.seen.before && find(this.seen.before, id);
    const stored = inspect(session.runner('ecs').sim.snapshot() as Snapshot, id);
    if (!thing || !stored) {
      byId('as-record').replaceChildren(`Entity ${id} is not in the game at this tick.`);
      byId('as-components').replaceChildren('It has no slot.');
      return;
    }
    const note = before ? 'Compared with the tick before.' : 'Step once to see what is shared.';
    byId('as-record').replaceChildren(
      element('p', {}, note),
      recordTree(thing.kind, thing, before),
    );

    const rows = stored.components.flatMap(({ name, values }) => {
      const cells = Object.entries(values).map(([column, value]) => [
        `${name}.${column}[${stored.eid}]`,
        formatValue(value),
      ]);
      return cells.length > 0 ? cells : [[name, 'tag']];
    });
    const summary = `Slot ${stored.eid} in the columns of ${stored.components.length} components.`;
    byId('as-components').replaceChildren(
      element('p', {}, summary),
      table(['Column', 'Value'], rows),
    );
  }
}

function find(world: World, id: number): Thing | undefined {
  let found: Thing | undefined;
  eachList(world, (_, list) => {
    found ??= list.find(({ entity }) => entity.id === id);
  });
  return found;
}

function menuOptions(frame: Frame, markedId: number): HTMLOptionElement[] {
  return Array.from({ length: frame.count }, (_, row) => row)
    .sort((a, b) => frame.id[a] - frame.id[b])
    .filter((row, rank) => rank < MOST_LISTED || frame.id[row] === markedId)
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
