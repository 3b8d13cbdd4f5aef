import { afterEach, expect, test, vi } from 'vitest';
import { Speaker } from './speaker.ts';

const played = vi.hoisted(() => []);
vi.mock('./mixer.ts', () => ({
  Mixer: class {
    setVolume() {}
    play({ name }) {
      played.push(name);
    }
  },
}));

afterEach(() => {
  played.length = 0;
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/**
 * Returns a Speaker that has received its first key press, and a fake `AudioContext`. Like a real
 * context, the fake one changes its `state` asynchronously.
 */
async function startedSpeaker() {
  vi.useFakeTimers();
  const context = {
    state: 'suspended',
    resume: () => Promise.resolve().then(() => Object.assign(context, { state: 'running' })),
    suspend: () => Promise.resolve().then(() => Object.assign(context, { state: 'suspended' })),
  };
  vi.stubGlobal('AudioContext', new Proxy(class {}, { construct: () => context }));
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('document', new EventTarget());
  const speaker = new Speaker();
  window.dispatchEvent(new Event('keydown'));
  await vi.advanceTimersByTimeAsync(0);
  return { speaker, context };
}

test('the audio context is suspended during silence, and the next sounds resume it and play', async () => {
  const { speaker, context } = await startedSpeaker();
  for (let i = 0; i < 3; i++) {
    speaker.play('rewind');
    await vi.advanceTimersByTimeAsync(2000);
    expect(context.state).toBe('running');
  }
  await vi.advanceTimersByTimeAsync(2000);
  expect(context.state).toBe('suspended');

  speaker.play('records');
  speaker.play('ecs');
  await vi.advanceTimersByTimeAsync(0);
  expect([context.state, played.slice(3)]).toEqual(['running', ['records', 'ecs']]);
});

test('a sound does not resume the audio context of a hidden tab', async () => {
  const { speaker, context } = await startedSpeaker();
  document.hidden = true;
  document.dispatchEvent(new Event('visibilitychange'));
  await vi.advanceTimersByTimeAsync(5000);
  speaker.play('rewind');
  await vi.advanceTimersByTimeAsync(0);
  expect([context.state, played]).toEqual(['suspended', []]);
});
