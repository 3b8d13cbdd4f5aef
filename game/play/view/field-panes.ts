/** Draws the playing field in one pane, or in a pane for each build in Side by side. */
import { swarmZoom } from '../../../shared/render/camera.ts';
import type { Field } from '../../../shared/state.ts';
import { BUILD_NAMES, type BuildName } from '../../builds.ts';
import { byId, inside, setAttribute, show } from '../../site/dom.ts';
import { FieldView, prefersReducedMotion } from '../../site/field-view.ts';
import { warn } from '../../site/notices.ts';
import type { App } from '../state/app.ts';
import type { Inspector } from './inspector.ts';

/** Keep these equal to `--records` and `--ecs` in site.css. */
const ACCENTS: Readonly<Record<BuildName, string>> = { records: '#ffb86b', ecs: '#55e0ff' };

interface Pane {
  /** The outer element. Its size is the most space that the canvas may use. */
  readonly room: HTMLElement;
  /** The element around the canvas. It also shows the build's name. */
  readonly field: HTMLElement;
  readonly display: FieldView;
}

export class Panes {
  private readonly app: App;
  private readonly inspector: Inspector;
  private readonly panes = ['first-pane', 'second-pane'].map((id): Pane => {
    const field = inside(byId(id), '.field');
    return { room: byId(id), field, display: new FieldView(field) };
  });
  private readonly zoom = byId<HTMLInputElement>('zoom');
  /**
   * The pane's size when the zoom was last set automatically. Null means that the player has chosen
   * a zoom, which turns the automatic zoom off.
   */
  private zoomedFor: string | null = '';
  private graphicsWarning: HTMLElement | null = null;

  constructor(app: App, inspector: Inspector) {
    this.app = app;
    this.inspector = inspector;
    this.panes[0].display.start();
    app.on('tick', () => {
      this.graphicsWarning?.remove();
      for (const [pane, build] of this.shown())
        pane.display.renderer?.addTick(app.session.runningBuild(build).frame);
    });
    this.zoom.addEventListener('input', () => this.zoomBy(0));
    for (const pane of this.panes) {
      app.on('discontinuity', () => pane.display.forget());
      app.on('beforeReplace', () => {
        this.zoomedFor = '';
        pane.display.renderer?.reset();
        pane.display.retryWebGl();
      });
      pane.room.addEventListener('click', ({ clientX, clientY }) => {
        const { renderer } = pane.display;
        if (app.inspecting)
          inspector.select(renderer?.pick(app.session.frame, clientX, clientY) ?? null);
      });
      pane.room.addEventListener('wheel', ({ deltaY }) => this.zoomBy(deltaY / 2000), {
        passive: true,
      });
    }
  }

  /**
   * Call this in each frame, before the ticks run. Otherwise, the player could lose a ship while a
   * lost graphics context leaves the screen blank.
   */
  pauseIfGraphicsLost(): void {
    if (this.app.screen !== 'playing' || !this.shown().some(([pane]) => pane.display.isDown))
      return;
    this.app.pause();
    this.graphicsWarning = warn(
      'The browser reset its graphics, so the game is paused. Resume when you can see it again.',
    );
  }

  zoomBy(amount: number): void {
    this.zoom.valueAsNumber += amount;
    this.zoomedFor = null;
  }

  refresh(): void {
    show(this.panes[1].room, this.app.tools.sideBySide);
    // A long jump takes several frames. Drawing the ticks on the way would make the field flicker.
    if (this.app.destination !== null) return;
    for (const [pane, build] of this.shown()) this.draw(pane, build);
  }

  private shown(): [Pane, BuildName][] {
    const builds = this.app.tools.sideBySide ? BUILD_NAMES : [this.app.session.build];
    return builds.map((build, index) => [this.panes[index], build]);
  }

  /** Zooms a swarm out so that many entities are visible, unless the player has chosen a zoom. */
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
    const { frame } = session.runningBuild(build);
    const size = { width: room.clientWidth, height: room.clientHeight };
    if (size.width * size.height === 0) return;
    if (room === this.panes[0].room) this.fitZoom(frame.field, size);
    const view = {
      ...size,
      fraction,
      zoom: this.zoom.valueAsNumber,
      reducedMotion: prefersReducedMotion.matches,
      markedId: this.inspector.markedId,
      accent: ACCENTS[build],
      rewinding: isRewinding,
      isBackdrop: screen === 'title',
    };
    // This key holds everything that affects the picture, so a paused game does no drawing.
    const picture = JSON.stringify([view, session.position, window.devicePixelRatio]);
    display.draw(picture, (renderer) => {
      // The inspector lists entities from the whole field, so it needs those off screen too.
      session.setVisibleArea(inspecting ? undefined : renderer.neededView(frame, view));
      renderer.render(frame, view);
    });
  }
}
