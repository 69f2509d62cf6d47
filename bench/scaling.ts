// Time and peak memory, from the sizes of the lectures upwards. Each size has a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ContactDynamics } from "statphys/contact";
import {
  createParticles,
  fccLattice,
  Random,
  type Particles,
  type Region,
  type VelocityField,
} from "statphys/core";
import { Dsmc, hardSphereModel, uniformGas } from "statphys/dsmc";
import { HardSpheres } from "statphys/events";
import { NavierStokes } from "statphys/fluids";
import { LatticeBoltzmann } from "statphys/lbm";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { median, REPEATS } from "./median.js";
import type { Table } from "./table.js";

const crystal = (count: number, density: number, temperature: number): Particles =>
  fccLattice({ cells: Math.round(Math.cbrt(count / 4)), density, temperature });

interface Method {
  sizes: number[];
  /** How many steps make one run. */
  steps(size: number): number;
  make(size: number): { run(options: { steps: number }): unknown };
}

const METHODS: Record<string, Method> = {
  "Lennard-Jones": {
    sizes: [4_000, 32_000, 256_000, 4 * 63 ** 3],
    steps: (size) => Math.max(20, Math.ceil(4e6 / size)),
    make: (count) =>
      new MolecularDynamics(crystal(count, 0.8442, 1.44), { potential: lennardJones() }),
  },
  // At η = 0.4. A step is one collision for each sphere.
  "hard spheres": {
    sizes: [4_000, 32_000, 256_000, 4 * 63 ** 3],
    steps: (size) => Math.ceil(1e6 / size),
    make(count) {
      const gas = new HardSpheres(crystal(count, (6 * 0.4) / Math.PI, 1));
      return { run: ({ steps }) => gas.run({ collisions: steps * count }) };
    },
  },
  "lattice Boltzmann": {
    sizes: [36_000, 360_000, 4096 ** 2],
    steps: (size) => Math.ceil(5e7 / size),
    make(sites) {
      const height = Math.round(Math.sqrt(sites));
      const shape: Region = (x, y) => Math.hypot(x - height / 2, y - height / 2) < height / 8;
      const velocity = [0.05, 0];
      return new LatticeBoltzmann(
        { size: [Math.round(sites / height), height], velocity: () => velocity },
        { tau: 0.8, sides: { left: { velocity }, right: "outlet" }, obstacles: [{ shape }] },
      );
    },
  },
  DSMC: {
    sizes: [50_000, 500_000, 1e7],
    steps: (size) => Math.ceil(2e7 / size),
    make(count) {
      const cells = count / 20; // each a third of a mean free path
      const gas = uniformGas({ box: [cells / 3], count, temperature: 1 });
      const crossSection = hardSphereModel({ diameter: (Math.SQRT2 * Math.PI) ** -0.5 });
      return new Dsmc(gas, { crossSection, cells: [cells] });
    },
  },
  "staggered grid": {
    sizes: [64 ** 2, 256 ** 2], // its sides are powers of 2
    steps: (size) => Math.ceil(3e6 / size),
    make(cells) {
      const velocity: VelocityField = (x, y) => [
        Math.sin(x) * Math.cos(y),
        -Math.cos(x) * Math.sin(y),
      ];
      const [box, size] = [2 * Math.PI, Math.sqrt(cells)].map((side) => [side, side]);
      return new NavierStokes({ box, size, velocity }, { viscosity: 0.1 });
    },
  },
  "contact dynamics": {
    sizes: [500, 5_000],
    // A wider pile of the same height, from its fall until it is nearly at rest.
    steps: () => 60,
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

function measure(method: Method, size: number): Table[string] {
  const steps = method.steps(size);
  const clock = performance.now();
  const simulation = method.make(size);
  const setUp = (performance.now() - clock) / 1000;
  const times = Array.from({ length: REPEATS }, () => {
    const clock = performance.now();
    simulation.run({ steps });
    return performance.now() - clock;
  });
  return {
    "set-up / s": +setUp.toPrecision(2),
    "ns / step, each": +((1e6 * median(times)) / (steps * size)).toPrecision(3),
    "peak / MB": Math.round((process.resourceUsage().maxRSS * 1024) / 1e6),
  };
}

function inOwnProcess(name: string, size: number): Table[string] {
  const args = [fileURLToPath(import.meta.url), name, `${size}`];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as Table[string];
}

export function scaling(): Table {
  return Object.fromEntries(
    Object.entries(METHODS).flatMap(([name, { sizes }]) =>
      sizes.map((size) => [`${name}, ${size}`, inOwnProcess(name, size)] as const),
    ),
  );
}

if (process.argv[2] in METHODS)
  console.log(JSON.stringify(measure(METHODS[process.argv[2]], Number(process.argv[3]))));
