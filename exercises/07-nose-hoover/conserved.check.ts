import { squareLattice, type Random } from "statphys/core";
import { idealGas, MolecularDynamics, noseHoover } from "statphys/md";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./conserved.js";

export interface Run {
  f: number;
  /** How much E′ grows in each unit of time. */
  drift?: number;
  /** ξ = offset + swing × sin ωt */
  offset?: number;
  swing?: number;
  T?: number;
  samples?: number;
  /** The unit in which all times and rates are given. */
  second?: number;
}

/** A made-up run, in which E′ is known. */
export function tryConserved(answer: typeof Answer, run: Run, random: Random): void {
  const { f, drift = 0, offset = 0, samples = 2000, second = 1 } = run;
  const { swing = random.uniform(1, 2), T = random.uniform(1.5, 2) } = run;
  const [omega, level] = [random.uniform(3, 5), T * random.uniform(-100, 30)];
  const [Q, dt] = [f * T * random.uniform(0.1, 0.3) * second ** 2, 0.001 * second];
  const times = Array.from({ length: samples }, (_, n) => n * 0.001);
  const frictions = times.map((t) => (offset + swing * Math.sin(omega * t)) / second);
  const motion = frictions.map((xi) => (Q * xi * xi) / 2);
  const heat = times.map((t) => f * T * (offset * t + (swing * (1 - Math.cos(omega * t))) / omega));
  const energies = times.map((t, n) => level + drift * t - motion[n] - heat[n]);
  const sum = (ofMotion: number, ofHeat: number): number[] =>
    energies.map((E, n) => E + ofMotion * motion[n] + ofHeat * heat[n]);
  expectClose({
    input: call("conserved", energies, frictions, dt, f, T, Q),
    expected: sum(1, 1),
    actual: answer.conserved([...energies], frictions, dt, f, T, Q),
    tolerance: f * T * (0.001 * (Math.abs(offset) + swing) * 1.01 + 1e-9), // room for any rule of integration
    mistakes: {
      "no-integral": sum(1, 0),
      "no-half": sum(2, 1),
      "heat-sign": sum(1, -1),
      "plus-one": sum(1, (f + 1) / f),
    },
  });
}

function tryMass(answer: typeof Answer, cells: number, random: Random): void {
  const [T, tau] = [random.uniform(1.5, 2), random.uniform(0.1, 0.4)];
  const gas = squareLattice({ cells, density: 1, temperature: 1.001 * T });
  const md = new MolecularDynamics(gas, {
    potential: idealGas(),
    thermostat: noseHoover({ temperature: T, tau, chain: 1 }),
    dt: tau / 500,
  });
  const { time, temperature } = md.run({ steps: 1500, record: ["temperature"] });
  const period = 2 * time[temperature.indexOf(Math.min(...temperature))];
  const Q = md.degreesOfFreedom * T * tau ** 2;
  expectClose({
    input: call("massFor", period, md.degreesOfFreedom, T),
    expected: Q,
    actual: answer.massFor(period, md.degreesOfFreedom, T),
    tolerance: 0.01 * Q,
    mistakes: { "no-two": Q / 2 },
  });
}

export default {
  number: 2,
  title: "The conserved quantity",
  forbidden: [],
  hints: [
    "E′ = K + U + ½Qξ² + fT∫ξ dt. Keep a running sum for the integral.",
    "Each interval adds dt times the mean of ξ at its two ends.",
    "For small swings K̇ = −2ξK ≈ −ξfT, and Qξ̇ = 2K − fT. Differentiate the second, and read off ω².",
  ],
  mistakes: {
    "no-integral": "The heat that the bath has taken, fT∫ξ dt, is missing.",
    "no-half": "The thermostat's kinetic energy is ½Qξ².",
    "heat-sign":
      "A positive ξ takes energy out of the atoms and puts it into the bath, so fT∫ξ dt is added.",
    "plus-one": "The integral goes with fT. The f + 1 belongs to virtual time.",
    "no-two": "That is half the mass. The friction acts on p, so K̇ = −2ξK, and ω² = 2fT/Q.",
  },
  checks: [
    {
      name: "is flat in a sound run",
      points: 4,
      run(answer, random): void {
        for (const f of [6, 93]) tryConserved(answer, { f }, random);
        tryConserved(answer, { f: 21, offset: random.uniform(0.5, 1) }, random);
      },
    },
    {
      name: "shows the drift of a bad one",
      points: 3,
      run(answer, random): void {
        tryConserved(answer, { f: 21, drift: random.uniform(2, 5) }, random);
      },
    },
    {
      name: "the mass for a period",
      points: 3,
      run(answer, random): void {
        for (const cells of [2, 4]) tryMass(answer, cells, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
