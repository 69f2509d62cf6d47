import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/05-velocity-rescaling/temperature.check.js";
import {
  inUnits,
  OTHER_UNITS,
  randomParticles,
  withDrift,
} from "../../exercises/random-particles.js";
import type * as Answer from "./temperature.js";

/** Count, dimension and constraints, and f where momentum is not conserved. */
const SYSTEMS = [
  [1, 3, 0, 3], // an atom
  [2, 1, 0, 2],
  [2, 3, 1, 5], // a dumbbell
  [3, 2, 3, 3], // a triangle
  [50, 3, 144, 6], // a rigid body
  [3e6, 3, 3e6, 6e6], // water
];

export default {
  "counts the degrees of freedom"(answer): void {
    for (const [count, dimension, constraints, free] of SYSTEMS) {
      for (const conserved of [false, true]) {
        expectClose({
          input: call("degreesOfFreedom", count, dimension, constraints, conserved),
          expected: conserved ? free - dimension : free,
          actual: answer.degreesOfFreedom(count, dimension, constraints, conserved),
        });
      }
    }
  },
  "reads the temperature of a system at rest"(answer, random): void {
    for (const dimension of [1, 2, 3]) {
      const [pair, many] = [2, 1000].map((count) =>
        randomParticles(random, { dimension, count, unequalMasses: true }),
      );
      const others = [...OTHER_UNITS, { speed: 0 }].map((units) => inUnits(pair, units));
      for (const particles of [pair, many, ...others])
        for (const conserved of [true, false]) tryOn(answer, particles, conserved);
    }
  },
  "tells a drift from heat"(answer, random): void {
    const gas = randomParticles(random, { dimension: 3, count: 300, unequalMasses: true });
    const systems = [
      ...[
        [-1, -2, -3],
        [0, 0, 1],
        [5e-4, 0, 0],
        [100, -100, 0],
      ].map((drift) => withDrift(gas, drift)),
      ...OTHER_UNITS.map((units) => inUnits(withDrift(gas, [0.3, -0.1, 0.2]), units)),
      withDrift(inUnits(randomParticles(random, { dimension: 2 }), { speed: 0 }), [1, 2]),
    ];
    for (const particles of systems)
      for (const conserved of [true, false]) tryOn(answer, particles, conserved);
  },
} satisfies HiddenChecks<typeof Answer>;
