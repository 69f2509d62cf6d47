import { createParticles, type Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { randomDirection, times } from "../../exercises/collisions.js";
import { FAR_UNITS, REDUCED_UNITS } from "../../exercises/units.js";
import type * as Answer from "./temperature-ratio.js";

/**
 * Each component of a particle's velocity has an energy of its own, and each of its spin `ratio` times
 * that. All drift the same way, and only the argument has the spins.
 */
function tryRatio(
  answer: typeof Answer,
  random: Random,
  dimension: number,
  count: number,
  ratio: number,
  units = REDUCED_UNITS,
): void {
  const sizes = (unit: number): number[] =>
    Array.from({ length: count }, () => unit * 10 ** random.uniform(-1, 1));
  const [mass, radius, speeds] = [units.mass, units.length, units.length / units.time].map(sizes);
  const [axes, shape] = dimension === 2 ? [1, 1 / 2] : [3, 2 / 5];
  const spread = (length: number, rms: number): number[] =>
    times(rms * Math.sqrt(length), randomDirection(random, length));
  const velocities = speeds.flatMap((speed) => spread(dimension, speed).map(Math.abs));
  const spins = speeds.flatMap((speed, i) =>
    spread(axes, (speed * Math.sqrt(ratio / shape)) / radius[i]),
  );
  const spacing = 30 * units.length;
  const particles = createParticles({
    box: new Array<number>(dimension).fill(count * spacing),
    walls: true,
    positions: velocities.map((_, n) => (Math.floor(n / dimension) + 0.5) * spacing),
    velocities,
    mass,
    radius,
  });
  expectClose({
    input: call("temperatureRatio", { dimension, masses: mass, radii: radius, velocities }, spins),
    expected: ratio,
    actual: answer.temperatureRatio(particles, Float64Array.from(spins)),
  });
}

function tryEnds(answer: typeof Answer, random: Random, dimension: number): void {
  for (const count of [1, 2, 3, 1100])
    tryRatio(answer, random, dimension, count, random.uniform(0.2, 3));
  for (const ratio of [0, 1e-10, 1e10]) tryRatio(answer, random, dimension, 5, ratio);
  for (const units of FAR_UNITS)
    tryRatio(answer, random, dimension, 7, random.uniform(0.2, 3), units);
}

export default {
  "is right for spheres": (answer, random) => tryEnds(answer, random, 3),
  "is right for disks": (answer, random) => tryEnds(answer, random, 2),
} satisfies HiddenChecks<typeof Answer>;
