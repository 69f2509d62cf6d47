import { copyParticles, randomPacking, type Random } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./temperature-ratio.js";

export function tryOn(
  answer: typeof Answer,
  random: Random,
  dimension: number,
  count: number,
): void {
  const sizes = (): number[] => Array.from({ length: count }, () => random.uniform(0.5, 2));
  const start = randomPacking({
    count,
    dimension,
    packingFraction: 0.1,
    walls: true,
    mass: sizes(),
    radius: sizes(),
    temperature: 1,
    seed: random.integer(0, 1e9),
  });
  const gas = new HardSpheres(start, { tangentialRestitution: random.uniform(-1, -0.5) });
  gas.run({ collisions: 3 * count });
  const particles = copyParticles(gas.particles);
  const { masses, radii, velocities, spins = new Float64Array() } = particles;
  const expected = gas.rotationalTemperature / gas.temperature;
  expectClose({
    input: call("temperatureRatio", { dimension, masses, radii, velocities }, spins),
    expected,
    actual: answer.temperatureRatio(particles, spins),
    mistakes: {
      "energy-ratio": gas.rotationalEnergy / gas.kineticEnergy,
      "sphere-for-disk": expected * 0.8,
      diameter: expected * 4,
    },
  });
}

export default {
  number: 3,
  title: "Two temperatures",
  forbidden: ["HardSpheres"],
  hints: [
    "Each temperature is twice an energy over its number of degrees of freedom.",
    "The rotational energy is ½ΣIω². A disk turns about one axis, and a sphere about three.",
    "So 𝒯_rot is ΣIω² over the length of spins, and 𝒯 is Σmv² over the length of velocities.",
  ],
  mistakes: {
    diameter:
      "That is four times too large. The moment of inertia goes with the square of the radius, not of the diameter.",
    "energy-ratio":
      "That is the ratio of the energies. A disk has two ways to move but only one to turn.",
    "sphere-for-disk": "⅖mR² is the moment of inertia of a sphere. A disk has ½mR².",
  },
  checks: [
    {
      name: "is right for spheres",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryOn(answer, random, 3, 6);
      },
    },
    {
      name: "is right for disks",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryOn(answer, random, 2, 6);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
