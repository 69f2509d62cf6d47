import type { Random } from "statphys/core";
import { LatticeBoltzmann, latticeUnits } from "statphys/lbm";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./viscosity.js";

export function tryViscosity(answer: typeof Answer, drift: number, random: Random): void {
  const [rows, phase, steps] = [
    random.integer(70, 100),
    random.uniform(0, 7),
    random.integer(500, 900),
  ];
  const velocity = (_: number, y: number): number[] => [
    drift + 0.01 * Math.sin((2 * Math.PI * y) / rows + phase),
    0,
  ];
  const wave = new LatticeBoltzmann(
    { size: [1, rows], velocity },
    { tau: random.uniform(0.7, 1.1) },
  );
  const [before, after] = [50, steps].map((count) => {
    wave.run({ steps: count });
    return Array.from(wave.field("u").values);
  });
  const [nu, actual] = [wave.viscosity, answer.viscosityFrom([...before], [...after], steps)];
  const near = (value: number): number => (Math.abs(actual / value - 1) < 0.01 ? actual : value);
  const isRightAtRest = (): boolean => {
    const [first, last] = [before, after].map((wave) => wave.map((u) => u - drift));
    return Math.abs(answer.viscosityFrom(first, last, steps) / nu - 1) < 0.01;
  };
  expectClose({
    input: call("viscosityFrom", before, after, steps),
    expected: nu,
    actual,
    tolerance: 0.006 * nu, // The lattice's own wave is up to 0.1 % off.
    mistakes: {
      "no-two-pi": near(4 * Math.PI ** 2 * nu),
      "of-the-energy": near(2 * nu),
      ...(drift !== 0 && isRightAtRest() && { "drift-counted": actual }),
    },
  });
}

export function tryTau(answer: typeof Answer, random: Random): void {
  const [reynolds, sites, speed] = [
    random.integer(20, 500),
    random.integer(20, 100),
    random.uniform(0.02, 0.1),
  ];
  const { tau } = latticeUnits({
    length: 1,
    speed: 1,
    kinematicViscosity: 1 / reynolds,
    sites,
    latticeSpeed: speed,
  });
  expectClose({
    input: call("tauFor", reynolds, sites, speed),
    expected: tau,
    actual: answer.tauFor(reynolds, sites, speed),
    mistakes: { "no-half": tau - 0.5 },
  });
}

export default {
  number: 3,
  title: "Measure the viscosity",
  forbidden: ["latticeUnits"],
  hints: [
    "The amplitude decays as exp(−νk²t), with k = 2π over the number of rows.",
    "The standard deviation of u over the rows is in proportion to the amplitude, whatever the phase and the drift.",
    "For tauFor, Re = speed × sites/ν gives the ν that you need, and ν = (τ − ½)/3.",
  ],
  mistakes: {
    "no-two-pi": "The wave number is 2π over the wavelength.",
    "of-the-energy":
      "That is twice too large. The square of the amplitude decays at the rate 2νk².",
    "drift-counted":
      "The drift does not decay. Take the mean off u before you measure the amplitude.",
    "no-half":
      "The ½ is missing. The lattice has a negative viscosity of its own, so ν = (τ − ½)/3.",
  },
  checks: [
    {
      name: "a wave at rest",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 2; n++) tryViscosity(answer, 0, random);
      },
    },
    {
      name: "a wave that drifts",
      points: 3,
      run(answer, random): void {
        tryViscosity(answer, random.uniform(0.02, 0.05), random);
      },
    },
    {
      name: "τ for a flow",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 4; n++) tryTau(answer, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
