/** Reads gamepads that use the standard layout. Gamepads send no button events, so we poll them. */
import type { Controls, Held } from './controls.ts';

const BUTTONS = 17;
const DEAD_ZONE = 0.4;
/**
 * A stick counts as resting if it moves less than this in one frame. This stops a pedal that is
 * passing through its middle position from being mistaken for a centred stick.
 */
const MAX_RESTING_MOVEMENT = 0.02;

const HELD: Readonly<Record<Held, (pad: Pad) => boolean>> = {
  left: (pad) => pad.isDown(14) || pad.stick < -DEAD_ZONE,
  right: (pad) => pad.isDown(15) || pad.stick > DEAD_ZONE,
  thrust: (pad) => pad.isDown(12) || pad.isDown(7) || pad.isDown(1),
  fire: (pad) => pad.isDown(0),
  hyperspace: (pad) => pad.isDown(2),
  rewind: (pad) => pad.isDown(4),
};

/**
 * The state of one gamepad. Pedals, throttles and worn gamepads can report a control as always
 * pressed, so we ignore each stick and button until we have seen it at rest once.
 */
class Pad {
  stick = 0;
  private lastAxis: number | undefined;
  private hasStickRested = false;
  private readonly rested = new Set<number>();
  private buttons: readonly GamepadButton[] = [];

  read({ axes: [axis = 0], buttons }: Gamepad): Pad {
    const isStill = axis === 0 || Math.abs(axis - (this.lastAxis ?? axis)) < MAX_RESTING_MOVEMENT;
    this.hasStickRested ||= isStill && Math.abs(axis) < DEAD_ZONE;
    this.lastAxis = axis;
    this.stick = this.hasStickRested ? axis : 0;
    this.buttons = buttons;
    for (const [index, { pressed }] of buttons.entries()) if (!pressed) this.rested.add(index);
    return this;
  }

  isDown(button: number): boolean {
    return this.rested.has(button) && this.buttons[button]?.pressed === true;
  }
}

/** Returns no gamepads if the browser lacks the Gamepad API, or if the web server forbids it. */
function connectedGamepads(): Gamepad[] {
  try {
    return [...navigator.getGamepads()]
      .filter((pad) => pad !== null)
      .filter((pad) => pad.connected !== false);
  } catch {
    return [];
  }
}

/**
 * Returns a function that polls the gamepads and updates `controls`. Call it once per frame.
 * `onPress` is called with a button's index when that button goes down.
 */
export function gamepadReader(
  controls: Controls,
  onPress: (button: number) => void = () => {},
): () => void {
  const down = new Set<number>();
  let known = new Map<string, Pad>();
  return () => {
    known = new Map(
      connectedGamepads().map((device) => {
        const name = `${device.index} ${device.id}`;
        return [name, (known.get(name) ?? new Pad()).read(device)];
      }),
    );
    const pads = document.querySelector('dialog[open]') ? [] : [...known.values()];
    for (const [control, isHeld] of Object.entries(HELD)) {
      if (pads.some(isHeld)) controls.press(`gamepad ${control}`, control as Held);
      else controls.release(`gamepad ${control}`);
    }
    for (let button = 0; button < BUTTONS; button++) {
      if (!pads.some((pad) => pad.isDown(button))) {
        down.delete(button);
      } else if (!down.has(button)) {
        down.add(button);
        onPress(button);
      }
    }
  };
}
