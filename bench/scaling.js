// Time and memory for each site or particle, at the largest size in the lectures and at ten times that.
import { ContactDynamics } from "statphys/contact";
import { createParticles, Random } from "statphys/core";
import { Dsmc, hardSphereModel, uniformGas } from "statphys/dsmc";
import { NavierStokes } from "statphys/fluids";
import { LatticeBoltzmann } from "statphys/lbm";
import { median, REPEATS } from "./median.js";
import { inOwnProcess, memoryInUse } from "./memory.js";

const METHODS = {
  "lattice Boltzmann": {
    sizes: [36_000, 360_000],
    work: 2e7,
    make(sites) {
      const height = Math.round(Math.sqrt(sites / 5));
      const shape = (x, y) => Math.hypot(x - height / 2, y - height / 2) < height / 8;
      const velocity = [0.05, 0];
      return new LatticeBoltzmann(
        { size: [Math.round(sites / height), height], velocity: () => velocity },
        { tau: 0.8, sides: { left: { velocity }, right: "outlet" }, obstacles: [{ shape }] },
      );
    },
  },
  DSMC: {
    sizes: [50_000, 500_000],
    work: 5e6,
    make(count) {
      const cells = count / 20; // each a third of a mean free path
      const gas = uniformGas({ box: [cells / 3], count, temperature: 1 });
      const crossSection = hardSphereModel({ diameter: (Math.SQRT2 * Math.PI) ** -0.5 });
      return new Dsmc(gas, { crossSection, cells: [cells] });
    },
  },
  "staggered grid": {
    sizes: [64 ** 2, 256 ** 2], // its sides are powers of 2
    work: 3e6,
    make(cells) {
      const velocity = (x, y) => [Math.sin(x) * Math.cos(y), -Math.cos(x) * Math.sin(y)];
      const [box, size] = [2 * Math.PI, Math.sqrt(cells)].map((side) => [side, side]);
      return new NavierStokes({ box, size, velocity }, { viscosity: 0.1 });
    },
  },
  "contact dynamics": {
    sizes: [500, 5_000],
    // A wider pile of the same height, from its fall until it is nearly at rest.
    steps: 60,
    make(count) {
      const [random, columns] = [new Random(1), count / 20];
      const radius = Array.from({ length: count }, () => random.uniform(0.35, 0.5));
      const positions = radius.flatMap((_, i) => {
        const row = Math.floor(i / columns);
        return [0.55 + 1.04 * (i % columns) + 0.4 * (row % 2), 0.55 + 1.02 * row];
      });
      const box = [1.04 * columns + 0.5, 21];
      const grains = createParticles({ box, walls: true, positions, radius });
      return new ContactDynamics(grains, { gravity: 1, friction: 0.4, dt: 0.04 });
    },
  },
};

function measure(name, size) {
  const { make, work, steps = Math.ceil(work / size) } = METHODS[name];
  const warmUp = () => void make(size).run({ steps: 5 });
  warmUp(); // so that compiled code is not counted as memory
  const before = memoryInUse();
  const simulation = make(size);
  const times = Array.from({ length: REPEATS }, () => {
    const clock = performance.now();
    simulation.run({ steps });
    return performance.now() - clock;
  });
  const bytes = Math.round((memoryInUse() - before) / size);
  return {
    "ns / step, each": +((1e6 * median(times)) / (steps * size)).toPrecision(3),
    "bytes, each": bytes,
    steps: simulation.step,
  };
}

export function scaling() {
  return Object.fromEntries(
    Object.entries(METHODS).flatMap(([name, { sizes }]) =>
      sizes.map((size) => [`${name}, ${size}`, inOwnProcess(import.meta.url, name, `${size}`)]),
    ),
  );
}

if (process.argv[2] in METHODS)
  console.log(JSON.stringify(measure(process.argv[2], Number(process.argv[3]))));
