/** Polls gamepads that have the standard layout, because their buttons send no events. */
import type { Controls, Held } from './controls.ts';

const BUTTONS = 17;
const DEAD_ZONE = 0.4;
/**
 * A resting stick moves less than this in one frame. A pedal appears as a stick that rests at one
 * end, which would turn the ship forever. It must not look centred as it passes the middle.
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
 * One gamepad. We ignore its stick until we have seen it centred, and each button until we have
 * seen it released, because pedals and worn gamepads can report a control as always pressed.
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

/** The list is empty if the browser has no Gamepad API, or the web server forbids its use. */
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
 * Returns a function to call once per frame. It updates `controls`, and calls `onPress` with the
 * index of each newly pressed button.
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
