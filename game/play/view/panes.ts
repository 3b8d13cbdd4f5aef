/** The playing field: one pane, or one for each build side by side. */
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import { byId, inside, setAttribute, setText, show } from '../../site/dom.ts';
import { FieldView } from '../../site/field-view.ts';
import { warn } from '../../site/notices.ts';
import type { App } from '../app.ts';
import { Agreement } from '../session/agreement.ts';
import type { Inspector } from './inspector.ts';
import { TickGraph } from './tick-graph.ts';

export const lessMotion = window.matchMedia('(prefers-reduced-motion: reduce)');

class Pane {
  readonly graph: TickGraph;
  readonly room: HTMLElement;
  readonly display: FieldView;

  constructor(root: HTMLElement) {
    this.graph = new TickGraph(inside(root, 'figure'));
    this.room = inside(root, '.room');
    this.display = new FieldView(this.room);
  }
}

export class Panes {
  private readonly app: App;
  private readonly inspector: Inspector;
  private readonly panes = [new Pane(byId('first-pane')), new Pane(byId('second-pane'))];
  private readonly agreement = new Agreement();
  private readonly zoom = byId<HTMLInputElement>('zoom');
  private apology: HTMLElement | null = null;

  constructor(app: App, inspector: Inspector) {
    this.app = app;
    this.inspector = inspector;
    this.panes[0].display.start();
    app.on('tick', () => {
      this.apology?.remove();
      for (const [pane, build] of this.shown()) {
        const { frame, milliseconds } = app.session.runner(build);
        pane.display.renderer?.absorb(frame, lessMotion.matches);
        if (app.tools.sideBySide) pane.graph.add(milliseconds);
      }
    });
    app.on('cut', () => {
      this.agreement.reset();
      for (const pane of this.panes) {
        pane.display.renderer?.reset();
        pane.graph.clear();
        pane.display.forget();
      }
    });
    for (const pane of this.panes) {
      app.on('leave', () => pane.display.retryWebGl());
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
  }

  refresh(): void {
    const { session } = this.app;
    const { sideBySide } = this.app.tools;
    setAttribute(document.body, 'data-side-by-side', sideBySide);
    show(byId('second-pane'), sideBySide);
    show(byId('comparison'), sideBySide);
    for (const [pane, build] of this.shown()) this.draw(pane, build);
    if (!sideBySide) return;
    this.agreement.check(session);
    setText(byId('agreement'), this.agreement.text);
    setAttribute(byId('agreement'), 'data-agrees', this.agreement.agrees);
  }

  private shown(): [Pane, BuildName][] {
    const builds = this.app.tools.sideBySide ? BUILD_NAMES : [this.app.session.build];
    return builds.map((build, index) => [this.panes[index], build]);
  }

  private draw(pane: Pane, build: BuildName): void {
    pane.display.start();
    const { session, fraction } = this.app;
    const view = {
      width: pane.room.clientWidth,
      height: pane.room.clientHeight,
      fraction,
      zoom: this.zoom.valueAsNumber,
      calm: lessMotion.matches,
      markedId: this.inspector.markedId,
    };
    const picture = JSON.stringify([view, build, session.position, window.devicePixelRatio]);
    if (view.width * view.height === 0) return;
    pane.display.draw(picture, (renderer) => {
      renderer.render(session.runner(build).frame, view);
      if (this.app.tools.sideBySide) pane.graph.draw();
    });
  }
}
