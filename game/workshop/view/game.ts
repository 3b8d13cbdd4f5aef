/** Run: asks a runner for the ticks that are due, until the twins part or something goes wrong. */
import type { Input } from '../../../shared/input.ts';
import type { Shape } from '../../../shared/shape.ts';
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import { Clock } from '../../site/clock.ts';
import { button, byId, element, setText } from '../../site/dom.ts';
import { type Played, playedSchema, startedSchema } from '../runner/replies.ts';
import { type Job, jobOf, type Loader, Sandbox } from '../runner/sandbox.ts';
import type { Desk } from './desk.ts';
import { Field } from './field.ts';
import { failureReport, newLog, partingReport } from './report.ts';

export class Game {
  private readonly field = new Field();
  private readonly pause = byId<HTMLButtonElement>('pause');
  private readonly desk: Desk;
  private sandbox: Sandbox | null = null;
  private isPaused = false;

  private readonly job?: () => Job;

  constructor(desk: Desk, job?: () => Job) {
    this.job = job;
    this.desk = desk;
    this.pause.addEventListener('click', () => this.setPaused(!this.isPaused));
  }

  async run(load?: Loader): Promise<void> {
    this.clear();
    const sandbox = new Sandbox(
      this.job?.() ?? jobOf(load as Loader),
      new AbortController().signal,
      newLog(),
    );
    this.sandbox = sandbox;
    this.say('waiting', 'Starting…');
    try {
      await sandbox.load();
      const { shapes, refusal } = await sandbox.ask(startedSchema, 'start');
      const schema = playedSchema(shapes.length);
      const play = (alone: BuildName | null): Promise<Played> =>
        this.play(shapes, (inputs) => sandbox.ask(schema, 'play', inputs, alone));

      const without = `The game began without what this task adds, which does not load yet. ${refusal}`;
      this.say('passed', 'The twins agree.', ...(refusal ? [element('p', {}, without)] : []));
      const { frame, parting } = await play(null);
      if (parting) {
        const alone = await new Promise<BuildName>((choose) => {
          const offers = BUILD_NAMES.map((name) => button(`${name} alone`, () => choose(name)));
          const row = element('div', { class: 'row' }, 'Play on with', ...offers);
          this.say(
            'failed',
            `The twins parted at tick ${frame.tick}.`,
            ...partingReport(parting),
            row,
          );
        });
        this.say('waiting', `Only ${alone} is playing, so nothing is compared.`);
        byId('field').focus();
        await play(alone);
        this.say('waiting', 'Game over.');
      } else {
        this.say('passed', `Game over. The twins agreed for all ${frame.tick} ticks.`);
      }
    } catch (error) {
      if (sandbox === this.sandbox)
        this.say('failed', 'The game stopped.', ...failureReport(error, this.desk));
    }
    sandbox.close();
  }

  clear(): void {
    this.sandbox?.close();
    this.sandbox = null;
    this.field.show(null);
    this.setPaused(false);
    this.pause.disabled = true;
    byId('verdict').replaceChildren();
  }

  /** Ends when the twins part or the game is over, and fails once the sandbox is closed. */
  private async play(
    shapes: readonly Shape[],
    ask: (inputs: (Input | null)[]) => Promise<Played>,
  ): Promise<Played> {
    const { field, sandbox } = this;
    const clock = new Clock();
    this.pause.disabled = false;
    try {
      let played = await ask([]);
      while (!played.parting && played.frame.lives > 0) {
        if (!this.isPaused)
          field.show({ shapes, frame: played.frame, fraction: clock.fraction, markedId: null });
        const now = await new Promise(requestAnimationFrame);
        const inputs: (Input | null)[] = [];
        clock.advance(now, this.isPaused ? 0 : 1, () => inputs.push(field.takeInput()));
        if (inputs.length > 0 || sandbox !== this.sandbox) played = await ask(inputs);
      }
      const markedId = played.parting?.entity?.id ?? null;
      field.show({ shapes, frame: played.frame, fraction: 1, markedId });
      return played;
    } finally {
      if (sandbox === this.sandbox) this.pause.disabled = true;
    }
  }

  private setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    setText(this.pause, isPaused ? 'Resume' : 'Pause');
  }

  private say(mood: 'waiting' | 'passed' | 'failed', headline: string, ...more: Node[]): void {
    byId('verdict').replaceChildren(
      element('div', { class: mood }, element('b', {}, headline), ...more),
    );
  }
}
