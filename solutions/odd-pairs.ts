// The ends of what the exercises on collisions admit. There is nothing here for you to edit.
import type { Random } from "statphys/core";
import { dot, plus, times, touchingPair, type Ball } from "../exercises/collisions.js";
import { FAR_UNITS, type Units } from "../exercises/units.js";

type Pair = ReturnType<typeof touchingPair>;

/** Changes a pair, which must go on approaching along its normal. */
type Change = (pair: Pair) => void;

const inUnits = (ball: Ball, { length, time, mass }: Units): Ball => ({
  position: times(length, ball.position),
  velocity: times(length / time, ball.velocity),
  spin: times(1 / time, ball.spin),
  mass: mass * ball.mass,
  radius: length * ball.radius,
});

const withoutSpin: Change = ({ a, b }) => {
  for (const ball of [a, b]) ball.spin.fill(0);
};

/** At this `speed` along the normal, and with the relative velocity across it multiplied by `sideways`. */
const approaching =
  (speed: number, sideways: number): Change =>
  ({ a, b, normal }) => {
    const relative = plus(a.velocity, -1, b.velocity);
    const across = plus(relative, -dot(relative, normal), normal);
    a.velocity = plus(plus(b.velocity, sideways, across), -speed, normal);
  };

const atRest =
  (which: "a" | "b"): Change =>
  (pair) => {
    const frame = pair[which].velocity;
    for (const ball of [pair.a, pair.b]) ball.velocity = plus(ball.velocity, -1, frame);
    pair[which].spin.fill(0);
  };

/** Head on along an axis, so that nothing slips at all. */
const alongAxis =
  (axis: number, sign: number): Change =>
  (pair) => {
    pair.normal = pair.normal.map((_, k) => (k === axis ? sign : 0));
    pair.b.position.fill(0);
    pair.b.velocity = times(sign, pair.normal);
    approaching(2, 0)(pair);
    withoutSpin(pair);
  };

const movedTo =
  (x: number): Change =>
  ({ b }) =>
    void b.position.fill(x);

const MOTIONS: Change[] = [
  atRest("a"),
  atRest("b"),
  withoutSpin,
  approaching(1, 0),
  approaching(1e-3, 1),
  (pair): void => [approaching(1, 1e-7), withoutSpin].forEach((change) => change(pair)),
  ({ a, b }): void => [a, b].forEach((ball) => (ball.spin = times(100, ball.spin))),
  movedTo(0),
  movedTo(-300),
];

/** The mass and the radius of b, over those of a. */
// prettier-ignore
const RATIOS = [[1, 3], [3, 1], [1 + 1e-6, 1], [0.3, 0.5], [1e5, 50], [1e-5, 0.02], [1e-5, 50]];

/** Pairs that touch and approach in every special way, in any units, and of any sizes if `unequal`. */
export function oddPairs(random: Random, dimension: number, unequal: boolean): [Ball, Ball][] {
  function pairAfter(change?: Change): [Ball, Ball] {
    const pair = touchingPair(random, dimension);
    const { a, b } = pair;
    if (!unequal) [b.mass, b.radius] = [a.mass, a.radius];
    change?.(pair);
    a.position = plus(b.position, a.radius + b.radius, pair.normal);
    return [a, b];
  }
  const axes = [...Array(dimension).keys()].flatMap((k) => [alongAxis(k, 1), alongAxis(k, -1)]);
  const sizes = (unequal ? RATIOS : []).map(([mass, radius]): Change => ({ a, b }) => {
    [b.mass, b.radius] = [mass * a.mass, radius * a.radius];
  });
  return [
    ...[...MOTIONS, ...axes, ...sizes].map(pairAfter),
    ...FAR_UNITS.map((units): [Ball, Ball] => {
      const [a, b] = pairAfter();
      return [inUnits(a, units), inUnits(b, units)];
    }),
  ];
}
