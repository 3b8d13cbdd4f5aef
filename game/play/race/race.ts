/** The race: a dialog in which both builds play ever larger swarms. It is loaded when asked for. */
import './race.css';
import { button, element, setText, show } from '../../site/dom.ts';
import { lessMotion } from '../../site/field-view.ts';
import { resultCard } from './card.ts';
import { contest, type HeatResult, sizesFor } from './contest.ts';
import { Lane } from './lane.ts';
import { unfairness } from './result.ts';

const RULES =
  'Each build plays the same swarm in a worker of its own. The swarms grow, and a build that cannot keep 60 ticks a second drops out.';

const lanes = { records: await Lane.create('records'), ecs: await Lane.create('ecs') };
const course = element('div', { class: 'lanes' }, lanes.records.root, lanes.ecs.root);
const card = element('div', { class: 'result', role: 'status' });
const again = button('Race again', run);
const close = button('Stop', () => dialog.close());
const unfair = unfairness(navigator.hardwareConcurrency);
const dialog = element(
  'dialog',
  { id: 'race-track', 'aria-labelledby': 'race-name' },
  element('div', { class: 'row' }, element('h2', { id: 'race-name' }, 'Race'), again, close),
  element('p', { class: 'hint rules' }, RULES),
  course,
  card,
  unfair ? element('p', { class: 'hint unfair' }, unfair) : '',
);
document.body.append(dialog);

/** Opens the dialog and starts a race. It resolves when the dialog closes. */
export async function race(): Promise<void> {
  dialog.showModal();
  void run();
  await new Promise((closed) => dialog.addEventListener('close', closed, { once: true }));
}

async function run(): Promise<void> {
  const stop = new AbortController();
  const { signal } = stop;
  dialog.addEventListener('close', () => stop.abort(), { signal });
  // A hidden tab is given less of the processor, which would bend the result.
  const onHide = (): void => stop.abort(new Error('the tab was hidden'));
  document.addEventListener('visibilitychange', onHide, { signal });
  showCard(null);
  paintUntil(signal);

  const heats: HeatResult[] = [];
  try {
    const sizes = sizesFor({
      memory: (navigator as { deviceMemory?: number }).deviceMemory,
      isHandheld: matchMedia('(pointer: coarse)').matches,
    });
    const racers = {
      records: lanes.records.enter(sizes, signal),
      ecs: lanes.ecs.enter(sizes, signal),
    };
    for await (const heat of contest(racers, sizes)) heats.push(heat);
    showCard(resultCard(heats));
  } catch (error) {
    const why = element('p', {}, `The race stopped early: ${(error as Error).message}.`);
    if (dialog.open) showCard([why, ...(heats.length > 0 ? resultCard(heats) : [])]);
  }
  stop.abort();
}

function paintUntil(signal: AbortSignal): void {
  if (signal.aborted) return;
  requestAnimationFrame(() => paintUntil(signal));
  for (const lane of Object.values(lanes)) lane.paint(lessMotion.matches);
}

/** With no parts, it shows the lanes instead. */
function showCard(parts: HTMLElement[] | null): void {
  dialog.classList.toggle('over', parts !== null);
  card.replaceChildren(...(parts ?? []));
  setText(close, parts ? 'Close' : 'Stop');
  close.focus();
  show(again, parts !== null);
}
