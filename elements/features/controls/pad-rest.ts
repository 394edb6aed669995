// A pad with no standard mapping may have a pedal, a throttle or a switch where a stick or a button
// is expected. Those rest at one end.

/** An axis that is nearer to the center than this rests there. */
const CENTERED = 0.2;

export interface PadReading {
  axes: number[];
  pressed: boolean[];
}

interface Rest {
  /** For each axis, the side on which it rests: 1, -1, or 0 for the center. */
  sides: number[];
  /** The buttons that have been down from the start. */
  stuck: boolean[];
  lastAxes: number[];
}

/** By `nameOf`, since a browser may give a new object for a pad in each frame. */
let rests = new Map<string, Rest>();

const nameOf = ({ index, id }: Gamepad) => `${index} ${id}`;

function restOf({ axes, pressed }: PadReading): Rest {
  const sides = axes.map((value) => (Math.abs(value) < CENTERED ? 0 : Math.sign(value)));
  return { sides, stuck: pressed, lastAxes: axes };
}

function withoutRest({ axes, pressed }: PadReading, rest: Rest): PadReading {
  // A pedal only passes the center. What stays there is a stick that was held at first.
  const staysCentered = (i: number) =>
    Math.abs(axes[i]) < CENTERED && Math.abs(rest.lastAxes[i]) < CENTERED;
  rest.sides = rest.sides.map((side, i) => (staysCentered(i) ? 0 : side));
  rest.stuck = rest.stuck.map((isStuck, i) => isStuck && pressed[i]);
  rest.lastAxes = axes;
  return {
    axes: axes.map((value, i) => (value * rest.sides[i] > 0 ? 0 : value)),
    pressed: pressed.map((isPressed, i) => isPressed && !rest.stuck[i]),
  };
}

/** What the player is doing with each pad. Call it with all of them, once a frame. */
export function readPads(pads: Gamepad[]): PadReading[] {
  const known = rests;
  rests = new Map();
  return pads.map((pad) => {
    const reading = { axes: [...pad.axes], pressed: pad.buttons.map(({ pressed }) => pressed) };
    if (pad.mapping !== '') return reading;
    const rest = known.get(nameOf(pad)) ?? restOf(reading);
    rests.set(nameOf(pad), rest);
    return withoutRest(reading, rest);
  });
}
