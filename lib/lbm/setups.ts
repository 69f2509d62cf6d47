// Three classic flows, ready to run. Each has its `lattice`, and reads it in the flow's own units.
import { fixed, settable } from "../core/settable.js";
import type { SteadyStateOptions } from "../core/steady-state.js";
import { Validator } from "../core/validate.js";
import { LatticeBoltzmann } from "./lattice-boltzmann.js";
import type { LatticeBoltzmannOptions, LatticeState } from "./settings.js";
import { checkSpeed } from "./speed-limit.js";

export interface SetupOptions extends Pick<LatticeBoltzmannOptions, "collision" | "onWarning"> {
  /** From the flow's own length and speed. */
  reynolds: number;
  /** The sites along that length. */
  size: number;
  /** That speed, in sites a step. By default 0.1 for a lid and 0.06 for a mean, or less to keep τ ≤ 1. */
  speed?: number;
}

export interface Flow {
  readonly lattice: LatticeBoltzmann;
  /** The steps in which the flow's speed covers its length. */
  readonly timeUnit: number;
  runToSteadyState(options?: SteadyStateOptions): void;
  /** [u, v] in units of the flow's speed, at a point in units of its length. */
  velocityAt(x: number, y: number): number[];
}

export interface CylinderFlow extends Flow {
  /** 2F/(ρU²D), along and across the stream, in the last step. */
  readonly dragCoefficient: number;
  readonly liftCoefficient: number;
}

const SETUP_OPTIONS = ["reynolds", "size", "speed", "collision", "onWarning"] as const;

interface Scales {
  size: number;
  speed: number;
  shared: Pick<LatticeBoltzmannOptions, "tau" | "collision" | "onWarning">;
}

function scalesOf(check: Validator, options: SetupOptions, usual: number): Scales {
  const { collision, onWarning } = options;
  const reynolds = check.positive("reynolds", options.reynolds);
  const size = check.integer("size", options.size, 2);
  const speed = check.positive("speed", options.speed ?? Math.min(usual, reynolds / (6 * size)));
  checkSpeed(check, "speed", speed);
  return {
    size,
    speed,
    shared: { tau: 0.5 + (3 * speed * size) / reynolds, collision, onWarning },
  };
}

/** `more` has the getters that this flow adds. */
function flowOf<More extends object>(
  name: string,
  lattice: LatticeBoltzmann,
  { size, speed, shared }: Scales,
  more: More,
): Flow & More {
  const flow: Flow = {
    lattice,
    timeUnit: size / speed,
    runToSteadyState: (options) => lattice.runToSteadyState(options),
    velocityAt(x: number, y: number): number[] {
      const check = new Validator("velocityAt");
      [x, y].forEach((value, k) => {
        const end = lattice.size[k] / size;
        check.expect(value >= 0 && value <= end, "xy"[k], value, `from 0 to ${end}`);
      });
      const [i, j] = [x, y].map((value, k) => Math.min(value * size, lattice.size[k]));
      return lattice.velocityAt(i, j).map((u) => u / speed);
    },
  };
  const names = [...SETUP_OPTIONS, "surfaceSpeed", "lattice", "timeUnit"];
  const whole = Object.assign(more, flow);
  settable<Flow>(
    whole,
    name,
    Object.fromEntries(names.map((each) => [each, fixed])),
    shared.onWarning,
  );
  return whole;
}

/** The unit square, whose top slides to the right. Its length is the side, and its speed the lid's. */
export function lidDrivenCavity(options: SetupOptions): Flow {
  const check = new Validator("lidDrivenCavity");
  check.options(options, SETUP_OPTIONS);
  const scales = scalesOf(check, options, 0.1);
  const { size, speed, shared } = scales;
  const sides = {
    left: "wall",
    right: "wall",
    bottom: "wall",
    top: { velocity: [speed, 0] },
  } as const;
  const lattice = new LatticeBoltzmann({ size: [size, size] }, { ...shared, sides });
  return flowOf("lidDrivenCavity", lattice, scales, {});
}

/**
 * Poiseuille's flow in a unit square that is periodic along x, driven from rest by a body force. Its
 * length is the gap, and its speed the mean, so it should end as u = 6y(1 − y).
 */
export function channelFlow(options: SetupOptions): Flow {
  const check = new Validator("channelFlow");
  check.options(options, SETUP_OPTIONS);
  const scales = scalesOf(check, options, 0.06);
  const { size, speed, shared } = scales;
  const acceleration = [(4 * (shared.tau - 0.5) * speed) / size ** 2, 0]; // g = 12νU/H²
  const sides = { bottom: "wall", top: "wall" } as const;
  const lattice = new LatticeBoltzmann({ size: [size, size] }, { ...shared, acceleration, sides });
  return flowOf("channelFlow", lattice, scales, {});
}

/**
 * Schäfer and Turek's benchmark: a cylinder of diameter 1 at (2, 2), in a channel of 22 × 4.1 with a
 * parabolic inflow of mean speed 1. `size` must be a multiple of 10, so that the height is whole.
 * The cylinder turns anticlockwise with `surfaceSpeed`. Above Re ≈ 50 it sheds vortices.
 * It blocks 24 % of the channel, so its drag and its frequency are well above those in an open stream.
 */
export function cylinderInChannel(options: SetupOptions & { surfaceSpeed?: number }): CylinderFlow {
  const check = new Validator("cylinderInChannel");
  check.options(options, [...SETUP_OPTIONS, "surfaceSpeed"]);
  const scales = scalesOf(check, options, 0.06);
  const { size, speed, shared } = scales;
  check.expect(size % 10 === 0, "size", size, "a multiple of 10, so that 4.1 × size is whole");
  const [height, middle] = [(41 * size) / 10, 2 * size];
  const profile = (y: number): number[] => [(6 * speed * y * (height - y)) / height ** 2, 0];
  const cylinder = {
    shape: (x: number, y: number): boolean => Math.hypot(x - middle, y - middle) < size / 2,
    centre: [middle, middle],
    spin: (2 * speed * check.finite("surfaceSpeed", options.surfaceSpeed ?? 0)) / size,
  };
  const lattice = new LatticeBoltzmann(gentleStart(scales), {
    ...shared,
    sides: {
      left: { velocity: (_, y) => profile(y) },
      right: "outlet",
      bottom: "wall",
      top: "wall",
    },
    obstacles: [cylinder],
  });
  const coefficient = (k: number): number =>
    (2 * lattice.loads[0].force[k]) / (speed * speed * size);
  return flowOf("cylinderInChannel", lattice, scales, {
    get dragCoefficient(): number {
      return coefficient(0);
    },
    get liftCoefficient(): number {
      return coefficient(1);
    },
  });
}

/**
 * A start that makes little sound: it comes from a stream function, so it has no divergence, and it is
 * at rest on the cylinder. An eddy in the wake saves waiting for the street to grow from nothing.
 */
function gentleStart({ size, speed, shared }: Scales): LatticeState {
  const parabolic = (y: number): number => (y * y * (3 * 4.1 - 2 * y)) / 4.1 ** 2;
  const stream = (x: number, y: number): number => {
    const near = Math.exp(-(((Math.hypot(x - 2, y - 2) - 0.5) / 0.5) ** 2));
    const eddy = 0.4 * Math.exp(-((x - 3.5) ** 2 + (y - 2) ** 2) / 0.4);
    return (1 - near) * (parabolic(y) + eddy) + near * parabolic(2);
  };
  const h = 1e-4;
  const gradient = (12 * (shared.tau - 0.5) * speed) / (4.1 * size) ** 2; // of ρ = 3p, by Poiseuille
  return {
    size: [22 * size, (41 * size) / 10],
    velocity(i, j): number[] {
      const [x, y] = [i / size, j / size];
      const slopes = [stream(x, y + h) - stream(x, y - h), stream(x - h, y) - stream(x + h, y)];
      return slopes.map((slope) => (speed * slope) / (2 * h));
    },
    density: (i) => 1 + Math.min(0.5, gradient * (22 * size - i)),
  };
}
