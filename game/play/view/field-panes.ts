/** The playing field: one pane, or one for each build side by side. */
import { swarmZoom } from '../../../shared/render/camera.ts';
import type { Field } from '../../../shared/state.ts';
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import { byId, inside, setAttribute, setText, show } from '../../site/dom.ts';
import { FieldView, lessMotion } from '../../site/field-view.ts';
import { warn } from '../../site/notices.ts';
import type { App } from '../state/app.ts';
import { Agreement } from '../state/hash-comparison.ts';
import type { Inspector } from './inspector.ts';

/** As in site.css. */
const ACCENTS: Readonly<Record<BuildName, string>> = { records: '#ffb86b', ecs: '#55e0ff' };

class Pane {
  readonly room: HTMLElement;
  /** It fits round the canvas, and shows the build's colour and name. */
  readonly field: HTMLElement;
  readonly display: FieldView;

  constructor(room: HTMLElement) {
    this.room = room;
    this.field = inside(room, '.field');
    this.display = new FieldView(this.field);
  }
}

export class Panes {
  private readonly app: App;
  private readonly inspector: Inspector;
  private readonly panes = [new Pane(byId('first-pane')), new Pane(byId('second-pane'))];
  private readonly agreement = new Agreement();
  private readonly zoom = byId<HTMLInputElement>('zoom');
  /** The room that the zoom was last fitted to, until the player chooses one. */
  private zoomedFor: string | null = '';
  private apology: HTMLElement | null = null;

  constructor(app: App, inspector: Inspector) {
    this.app = app;
    this.inspector = inspector;
    this.panes[0].display.start();
    app.on('tick', () => {
      this.apology?.remove();
      for (const [pane, build] of this.shown())
        pane.display.renderer?.absorb(app.session.runner(build).frame);
    });
    app.on('cut', () => {
      this.agreement.reset();
      for (const pane of this.panes) pane.display.forget();
    });
    app.on('leave', () => {
      this.zoomedFor = '';
    });
    this.zoom.addEventListener('input', () => this.zoomBy(0));
    for (const pane of this.panes) {
      app.on('leave', () => {
        pane.display.renderer?.reset();
        pane.display.retryWebGl();
      });
      pane.room.addEventListener('click', ({ clientX, clientY }) => {
        if (app.inspecting)
          inspector.pick(pane.display.renderer?.pick(app.session.frame, clientX, clientY) ?? null);
      });
      pane.room.addEventListener('wheel', ({ deltaY }) => this.zoomBy(deltaY / 2000), {
        passive: true,
      });
    }
  }

  /** Nobody should lose a ship that they cannot see. Call it before the frame's ticks. */
  pauseIfBlind(): void {
    if (this.app.screen !== 'playing' || !this.shown().some(([pane]) => pane.display.isDown))
      return;
    this.app.pause();
    this.apology = warn(
      'The graphics were lost, so the game is paused. Resume when the picture is back.',
    );
  }

  zoomBy(amount: number): void {
    this.zoom.valueAsNumber += amount;
    this.zoomedFor = null;
  }

  refresh(): void {
    const { session, tools } = this.app;
    show(this.panes[1].room, tools.sideBySide);
    show(byId('agreement'), tools.sideBySide);
    for (const [pane, build] of this.shown()) this.draw(pane, build);
    if (!tools.sideBySide) return;
    this.agreement.check(session);
    setText(byId('agreement'), this.agreement.text);
    setAttribute(byId('agreement'), 'data-agrees', this.agreement.agrees);
  }

  private shown(): [Pane, BuildName][] {
    const builds = this.app.tools.sideBySide ? BUILD_NAMES : [this.app.session.build];
    return builds.map((build, index) => [this.panes[index], build]);
  }

  /** A swarm starts at the zoom where it looks like one. */
  private fitZoom(field: Field, room: Field): void {
    const size = `${room.width} ${room.height}`;
    if (this.zoomedFor === null || this.zoomedFor === size) return;
    this.zoomedFor = size;
    this.zoom.valueAsNumber = swarmZoom(field, room);
  }

  private draw({ room, field, display }: Pane, build: BuildName): void {
    display.start();
    setAttribute(field, 'data-build', build);
    const { session, fraction, isRewinding, inspecting, screen } = this.app;
    const { frame } = session.runner(build);
    const size = { width: room.clientWidth, height: room.clientHeight };
    if (size.width * size.height === 0) return;
    if (room === this.panes[0].room) this.fitZoom(frame.field, size);
    const view = {
      ...size,
      fraction,
      zoom: this.zoom.valueAsNumber,
      calm: lessMotion.matches,
      markedId: this.inspector.markedId,
      accent: ACCENTS[build],
      rewinding: isRewinding,
      isBackdrop: screen === 'title',
    };
    const picture = JSON.stringify([view, session.position, window.devicePixelRatio]);
    display.draw(picture, (renderer) => {
      // The inspector's menu lists the whole game.
      session.cover(inspecting ? undefined : renderer.sight(frame, view));
      renderer.render(frame, view);
    });
  }
}
