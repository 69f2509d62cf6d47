import { squareLattice, type Random } from "statphys/core";
import { idealGas, MolecularDynamics, noseHoover } from "statphys/md";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./conserved.js";

/** A made-up run with ξ = a sin ωt, whose E′ is `level` plus a `drift` for each unit of time. */
export function tryConserved(
  answer: typeof Answer,
  f: number,
  drift: number,
  random: Random,
): void {
  const [T, a, omega, level] = [
    random.uniform(1.5, 2),
    random.uniform(1, 2),
    random.uniform(3, 5),
    random.uniform(-200, 50),
  ];
  const [Q, dt] = [f * T * random.uniform(0.1, 0.3), 0.001];
  const times = Array.from({ length: 2000 }, (_, n) => n * dt);
  const frictions = times.map((t) => a * Math.sin(omega * t));
  const motion = frictions.map((xi) => (Q * xi * xi) / 2);
  const heat = times.map((t) => (f * T * a * (1 - Math.cos(omega * t))) / omega);
  const energies = times.map((t, n) => level + drift * t - motion[n] - heat[n]);
  const sum = (ofMotion: number, ofHeat: number): number[] =>
    energies.map((E, n) => E + ofMotion * motion[n] + ofHeat * heat[n]);
  expectClose({
    input: call("conserved", energies, frictions, dt, f, T, Q),
    expected: sum(1, 1),
    actual: answer.conserved([...energies], frictions, dt, f, T, Q),
    tolerance: f * T * a * dt, // room for any rule of integration
    mistakes: {
      "no-integral": sum(1, 0),
      "no-half": sum(2, 1),
      "heat-sign": sum(1, -1),
      "plus-one": sum(1, (f + 1) / f),
    },
  });
}

export function tryMass(answer: typeof Answer, cells: number, random: Random): void {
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
        for (const f of [6, 93]) tryConserved(answer, f, 0, random);
      },
    },
    {
      name: "shows the drift of a bad one",
      points: 3,
      run(answer, random): void {
        tryConserved(answer, 21, random.uniform(2, 5), random);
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
