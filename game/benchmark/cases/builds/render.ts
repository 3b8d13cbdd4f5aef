import { createFrame } from '../../../../shared/frame.ts';
import { Renderer } from '../../../../shared/render/renderer.ts';
import { builds } from '../../../builds.ts';
import type { Job, Measurement, Scenario } from '../../harness/job.ts';

const VIEW = {
  width: 1280,
  height: 720,
  fraction: 0.5,
  zoom: 1,
  reducedMotion: false,
  markedId: null,
};
const WARM_UP_FRAMES = 4;

let renderer: Renderer | undefined;

/** Times the renderer. It needs the DOM, so this runs on the page and not in a worker. */
export async function measureRenderer(
  { scenario, effort }: Job,
  signal: AbortSignal,
): Promise<Measurement> {
  renderer ??= await Renderer.create();
  const sim = builds.ecs((JSON.parse(scenario) as Scenario).state);
  const frame = createFrame();
  const times: number[] = [];
  while (times.length < WARM_UP_FRAMES + effort.frames) {
    sim.step();
    sim.draw(frame);
    const started = performance.now();
    renderer.render(frame, VIEW);
    times.push(performance.now() - started);
    // Reading a pixel waits for the GPU, whose work could otherwise count towards the next frame.
    await createImageBitmap(renderer.canvas, 0, 0, 1, 1).then(readPixel);
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  }
  return { samples: times.slice(WARM_UP_FRAMES), batch: 1, digest: sim.hash() };
}

function readPixel(image: ImageBitmap): void {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context?.drawImage(image, 0, 0);
  context?.getImageData(0, 0, 1, 1);
}
