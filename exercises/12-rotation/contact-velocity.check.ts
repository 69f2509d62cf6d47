import { type Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import {
  collided,
  cross,
  dot,
  plus,
  randomDirection,
  randomVector,
  roundingIn,
  times,
  touchingPair,
  type Ball,
} from "../collisions.js";
import type * as Answer from "./contact-velocity.js";

/** What the engine tells a collision rule. */
function byEngine(a: Ball, b: Ball): number[] {
  let seen: number[] = [];
  collided(a, b, {
    collisionRule({ normal, velocity, mass }) {
      // The engine may call either ball the particle.
      seen = times(Math.sign(dot(normal, plus(a.position, -1, b.position))), velocity);
      return times(-2 * mass * dot(velocity, normal), normal);
    },
  });
  return seen;
}

export function tryVelocity(answer: typeof Answer, random: Random, unequal: boolean): void {
  const { a, b } = touchingPair(random, 3, unequal);
  tryPair(answer, a, b);
}

export function tryPair(answer: typeof Answer, a: Ball, b: Ball): void {
  const spun = (ball: Ball, factor: number): Ball => ({ ...ball, spin: times(factor, ball.spin) });
  expectClose({
    input: call("contactVelocity", a, b),
    expected: byEngine(a, b),
    actual: answer.contactVelocity(structuredClone(a), structuredClone(b)),
    tolerance: roundingIn([a, b]).velocity,
    mistakes: {
      "spins-subtract": byEngine(a, spun(b, -1)),
      "wrong-side": byEngine(spun(a, -1), spun(b, -1)),
      "one-radius": byEngine(a, spun(b, a.radius / b.radius)),
    },
  });
}

/** Puts a vector together from its part `along` n, and one of about the `size` across it. */
export function tryTangent(
  answer: typeof Answer,
  random: Random,
  n: number[],
  along: number,
  size: number,
): void {
  const across = cross(times(size, randomVector(random, 3)), n);
  const u = plus(across, along, n);
  expectClose({
    input: call("tangentialPart", u, n),
    expected: across,
    actual: answer.tangentialPart([...u], [...n]),
    tolerance: 1e-9 * Math.hypot(...u),
    mistakes: { "cross-product": cross(u, n) },
  });
}

export default {
  number: 1,
  title: "Contact velocity",
  forbidden: ["HardSpheres"],
  hints: [
    "A point at the offset p from a ball's centre moves at v + ω × p.",
    "With n the unit vector from b to a, the contact is at −Rn from the centre of a, and at +Rn from that of b.",
    "So u = vₐ − v_b − (Rₐωₐ + R_bω_b) × n. For the tangential part, take (u·n)n away from u.",
  ],
  mistakes: {
    "spins-subtract":
      "The spins add: the contact lies on opposite sides of the two centres, which cancels the minus sign.",
    "wrong-side":
      "The spins' part has the wrong sign. Check the order in ω × n, and that n points from b to a.",
    "one-radius": "Each spin goes with its own ball's radius.",
    "cross-product":
      "u × n has the right length, but is turned by 90°. The tangential part is u − (u·n)n.",
  },
  checks: [
    {
      name: "is right for equal spheres",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryVelocity(answer, random, false);
      },
    },
    {
      name: "is right for unequal spheres",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryVelocity(answer, random, true);
      },
    },
    {
      name: "finds the tangential part",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 5; n++)
          tryTangent(
            answer,
            random,
            randomDirection(random, 3),
            (-1) ** n * random.uniform(0.5, 2),
            1,
          );
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
