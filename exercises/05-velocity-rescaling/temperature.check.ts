import {
  centreOfMassVelocity,
  copyParticles,
  degreesOfFreedom,
  kineticEnergy,
  temperature,
  type Particles,
} from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { randomParticles, shown } from "../random-particles.js";
import type * as Answer from "./temperature.js";

export function tryOn(
  answer: typeof Answer,
  particles: Particles,
  momentumConserved: boolean,
): void {
  const input = call("temperature", shown(particles), momentumConserved);
  const given = copyParticles(particles);
  const expected = temperature(particles, { momentumConserved });
  const f = degreesOfFreedom(particles, { momentumConserved });
  const unitMasses = { ...particles, masses: particles.masses.map(() => 1) };
  expectClose({
    input,
    expected,
    actual: answer.temperature(given, momentumConserved),
    tolerance: 1e-9 * expected + 1e-14 * kineticEnergy(particles), // a drift leaves some rounding
    mistakes: {
      half: expected / 2,
      "always-3n-minus-3": (expected * f) / (3 * (particles.count - 1)),
      "momentum-not-counted": (expected * f) / particles.velocities.length,
      "no-mass": temperature(unitMasses, { momentumConserved }),
      "drift-is-heat": (2 * kineticEnergy(particles)) / f,
      "unweighted-drift": (2 * kineticEnergy(particles, centreOfMassVelocity(unitMasses))) / f,
    },
  });
  for (const field of ["velocities", "masses", "positions"] as const) {
    expectThat(
      given[field].every((x, n) => x === particles[field][n]),
      { input, expected: `the same ${field} after the call as before`, actual: given[field] },
    );
  }
}

export default {
  number: 1,
  title: "A thermometer",
  forbidden: ["temperature", "degreesOfFreedom", "MolecularDynamics", "velocityScaling"],
  hints: [
    "Start from all velocity components, and take one away for each equation that they must obey.",
    "A fixed distance is one equation. A conserved momentum is one for each dimension.",
    "Equipartition says ½ Σ m|v − V|² = ½ f 𝒯, where V = Σmv / Σm if momentum is conserved, else 0.",
  ],
  mistakes: {
    "always-3n-minus-3":
      "f = 3(N − 1) holds only in three dimensions, with momentum conserved and no constraints.",
    "momentum-not-counted":
      "A conserved momentum fixes one velocity component in each dimension, which f must leave out.",
    "constraints-not-counted": "Each fixed distance takes one degree of freedom away.",
    half: "That is K/f. Each degree of freedom holds ½𝒯, so 𝒯 = 2K/f.",
    "no-mass": "That would be right if every mass were 1. Equipartition shares out ½mv², not ½v².",
    "drift-is-heat":
      "The motion of the centre of mass was counted. A cup of tea is no hotter on a train.",
    "unweighted-drift": "The drift to remove is Σmv / Σm, not the plain mean of the velocities.",
  },
  checks: [
    {
      name: "counts the degrees of freedom",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 36; n++) {
          const [count, dimension, conserved] = [
            random.integer(10, 500),
            [2, 3, 1][n % 3],
            n % 6 < 3,
          ];
          const constraints = n < 6 ? 0 : random.integer(4, count - 1);
          const particles = randomParticles(random, { dimension, count });
          const free = degreesOfFreedom(particles, { momentumConserved: conserved });
          expectClose({
            input: call("degreesOfFreedom", count, dimension, constraints, conserved),
            expected: free - constraints,
            actual: answer.degreesOfFreedom(count, dimension, constraints, conserved),
            mistakes: {
              "always-3n-minus-3": 3 * (count - 1),
              "momentum-not-counted": dimension * count - constraints,
              "constraints-not-counted": free,
            },
          });
        }
      },
    },
    {
      name: "reads the temperature of a system at rest",
      points: 4,
      run(answer, random): void {
        // Six or more particles, since with fewer, two of the mistakes can give the same number.
        for (let n = 0; n < 12; n++) {
          const kind = {
            dimension: 3 - (n % 3),
            count: random.integer(6, 9),
            unequalMasses: n >= 3,
          };
          tryOn(answer, randomParticles(random, kind), n % 6 < 3);
        }
      },
    },
    {
      name: "tells a drift from heat",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 12; n++) {
          const kind = {
            dimension: 3 - (n % 3),
            count: random.integer(6, 9),
            unequalMasses: true,
            drifting: true,
          };
          tryOn(answer, randomParticles(random, kind), n < 6);
        }
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
