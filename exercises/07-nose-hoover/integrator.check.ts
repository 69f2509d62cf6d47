import type { Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./integrator.js";

function wells(x: number[]): number[] {
  const centre = x.reduce((a, b) => a + b) / x.length;
  return x.map((position) => centre - 2 * position - position ** 3);
}

function flatten(state: Answer.State): unknown {
  return state?.x && state.v ? [...Array.from(state.x), ...Array.from(state.v), state.xi] : state;
}

/** The arguments of a step but dt, and what its force is in words. */
export interface Setup {
  state: Answer.State;
  forcesAt: (x: number[]) => number[];
  force: string;
  T: number;
  Q: number;
}

/** The true motion, by very many short steps of the midpoint rule. `drive` gives Qξ̇ from Σv². */
function flow(
  { state: { x, v, xi }, forcesAt }: Setup,
  drive: (sum: number) => number,
  Q: number,
  time: number,
): number[] {
  const n = x.length;
  const rates = (y: number[]): number[] => {
    const speeds = y.slice(n, 2 * n);
    const accelerations = forcesAt(y.slice(0, n)).map((force, i) => force - y[2 * n] * speeds[i]);
    return [...speeds, ...accelerations, drive(Math.hypot(...speeds) ** 2) / Q];
  };
  const after = (y: number[], at: number[], dt: number): number[] =>
    rates(at).map((rate, k) => y[k] + dt * rate);
  let y = [...x, ...v, xi];
  for (let count = 0; count < 100; count++) y = after(y, after(y, y, time / 200), time / 100);
  return y;
}

export function randomSetup(count: number, random: Random): Setup {
  const some = (low: number, high: number): number[] =>
    Array.from({ length: count }, (_, i) => (i % 2 ? -1 : 1) * random.uniform(low, high));
  return {
    state: { x: some(0.5, 1), v: some(1.2, 1.6), xi: random.uniform(0.5, 1) },
    forcesAt: wells,
    force: "(the mean of all x) − 2x − x³",
    T: random.uniform(0.4, 0.6),
    Q: count * random.uniform(0.3, 0.6),
  };
}

/** In so short a step, the error of a second-order method is far below that of a first-order one. */
export function tryOrder(answer: typeof Answer, setup: Setup, dt = 1e-4): void {
  const { state, forcesAt, force, T, Q } = setup;
  const count = state.x.length;
  const expected = flow(setup, (sum) => sum - count * T, Q, dt);
  const actual = flatten(answer.step(structuredClone(state), forcesAt, T, Q, dt));
  const isClose = Array.isArray(actual) && expected.every((y, k) => Math.abs(y - actual[k]) < 1e-6);
  expectClose({
    input: `x, v and ξ after ${call("step", state, forcesAt, T, Q, dt)}, under the force ${force}`,
    expected,
    actual,
    tolerance: 5e-10,
    mistakes: {
      "plus-one": flow(setup, (sum) => sum - (count + 1) * T, Q, dt),
      "k-alone": flow(setup, (sum) => sum / 2 - count * T, Q, dt),
      "times-q": flow(setup, (sum) => sum - count * T, 1 / Q, dt),
      ...(isClose && { "first-order": actual as number[] }),
    },
  });
}

export function tryReversal(answer: typeof Answer, setup: Setup): void {
  tryOrder(answer, setup);
  const { state, forcesAt, T } = setup;
  const [Q, dt] = [state.x.length, 0.05];
  const reversed = ({ x, v, xi }: Answer.State): Answer.State => ({
    x: Array.from(x),
    v: Array.from(v, (speed) => -speed),
    xi: -xi,
  });
  const stepAndTurn = (from: Answer.State): Answer.State =>
    reversed(answer.step(structuredClone(from), forcesAt, T, Q, dt));
  expectClose({
    input: `x, v and ξ after ${call("step", state, forcesAt, T, Q, dt)}, there and back`,
    expected: [...state.x, ...state.v, state.xi],
    actual: flatten(stepAndTurn(stepAndTurn(state))),
    tolerance: 1e-9,
  });
}

export default {
  number: 1,
  title: "The integrator",
  forbidden: ["noseHoover"],
  hints: [
    "Split the motion into parts that you can solve exactly: a push to ξ, a scaling of v by exp(−ξt), a kick, and a drift.",
    "Any sequence of exact parts that reads the same backwards is reversible and of second order.",
    "Thermostat for dt/2, velocity Verlet for dt, thermostat for dt/2. The thermostat is itself half a push, the scaling, and half a push with the new K.",
  ],
  mistakes: {
    "plus-one":
      "You used (f + 1)T. The extra 1 belongs to sampling in virtual time; in real time it makes the system too hot.",
    "k-alone": "ξ is driven by 2K = Σv², not by K.",
    "times-q": "Q is an inertia: a larger one reacts more weakly. Divide by it.",
    "first-order":
      "Your equations are right, but the step is only of first order. Arrange its parts symmetrically, so that it reads the same backwards.",
  },
  checks: [
    {
      name: "follows the equations to second order",
      points: 6,
      run(answer, random): void {
        for (const count of [1, 1, 6]) tryOrder(answer, randomSetup(count, random));
      },
    },
    {
      name: "is reversible",
      points: 4,
      run(answer, random): void {
        for (const count of [1, 3]) tryReversal(answer, randomSetup(count, random));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
