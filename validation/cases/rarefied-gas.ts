import { Random } from "statphys/core";
import { couetteFlow, Dsmc, hardSphereModel, heatConduction, poiseuilleFlow } from "statphys/dsmc";
import { uniformGas, variableHardSphereModel } from "statphys/dsmc";
import { argonGas, hardSphereGas, rarefiedCouette, rarefiedPoiseuille } from "statphys/literature";
import { estimate, mean, type Estimate } from "statphys/stats";
import type { Case, Row } from "../case.js";
import { scaled } from "../estimates.js";

/** Within the share of the reference, with an error that makes that a test. */
const bounded = (quantity: string, ours: Estimate, reference: number, share: number): Row => ({
  quantity,
  ours,
  reference,
  within: share * Math.abs(reference),
  largestError: (share * Math.abs(reference)) / 4,
});

/** Collisions for each molecule and unit of time. */
function collisionRate(dsmc: Dsmc, steps: number): Estimate {
  const { collisions } = dsmc.run({ steps, every: steps / 50, record: ["collisions"] });
  const perInterval = collisions.map((total, n) => total - (collisions[n - 1] ?? 0));
  return scaled(estimate(perInterval), (2 * 50) / (dsmc.gas.count * dsmc.time));
}

const BOLTZMANN = 1.380649e-23;
const { mass, diameter, omega, temperature: T0 } = argonGas;
const argon = variableHardSphereModel({ diameter, omega, temperature: T0 });

function couetteRow(row: number, effort: number, seed: number): Row {
  const [knudsen, speed] = [rarefiedCouette.knudsen[row], 0.6];
  const { shearStress } = couetteFlow({ knudsen, speed, effort, seed });
  return bounded(
    `stress at Kn = ${knudsen.toPrecision(3)}`,
    scaled(shearStress, Math.SQRT2 / speed),
    rarefiedCouette.stress[row],
    0.03,
  );
}

function poiseuilleRow(row: number, acceleration: number, effort: number, seed: number): Row {
  const knudsen = rarefiedPoiseuille.knudsen[row];
  const { meanVelocity } = poiseuilleFlow({ knudsen, acceleration, effort, seed });
  return bounded(
    `flow at Kn = ${knudsen.toPrecision(3)}`,
    scaled(meanVelocity, 1 / (Math.SQRT2 * acceleration)),
    rarefiedPoiseuille.flow[row],
    0.03,
  );
}

export default [
  {
    lecture: "18",
    title: "The collision rate in equilibrium",
    source: "exact: 4nd²√(πkT/m), times (T₀/T)^(ω − ½) for VHS",
    run(seed) {
      const spheres = [
        { cells: [1000], perCell: 2 },
        { cells: [20, 20], perCell: 5 },
        { cells: [6, 6, 6], perCell: 20 },
      ].map(({ cells, perCell }) => {
        const count = perCell * cells.reduce((a, b) => a * b);
        const gas = uniformGas({ box: cells.map(() => 1), count, temperature: 1, seed });
        const dsmc = new Dsmc(gas, {
          crossSection: hardSphereModel({ diameter: 0.5 }),
          cells,
          seed,
        });
        return bounded(
          `${cells.length}D, ${perCell} in a cell`,
          collisionRate(dsmc, 4000),
          Math.sqrt(Math.PI),
          0.01,
        );
      });
      const [density, temperature] = [2.7e25, 1000];
      const gas = uniformGas({
        box: [1e-6],
        count: 2000,
        density,
        temperature,
        mass,
        boltzmann: BOLTZMANN,
        seed,
      });
      const rate =
        4 *
        density *
        diameter ** 2 *
        Math.sqrt((Math.PI * BOLTZMANN * T0) / mass) *
        (temperature / T0) ** (1 - omega);
      const ours = collisionRate(new Dsmc(gas, { crossSection: argon, seed }), 4000);
      return [
        ...spheres,
        bounded("argon at 1,000 K (1/ns)", scaled(ours, 1e-9), 1e-9 * rate, 0.01),
      ];
    },
  },
  {
    lecture: "18",
    title: "The relaxation of Maxwell's molecules, from t = 6 ln(5/2)",
    source: "exact: Bobylev, and Krook and Wu, ⟨v⁴⟩ = 15(1 − exp(−t/3))",
    run(seed) {
      const random = new Random(seed);
      const crossSection = variableHardSphereModel({
        diameter: (16 * Math.PI) ** -0.25,
        omega: 1,
        temperature: 1,
      });
      const fourth = ({ gas: { count, velocities: v } }: Dsmc): number =>
        mean(
          Array.from(
            { length: count },
            (_, i) => (v[3 * i] ** 2 + v[3 * i + 1] ** 2 + v[3 * i + 2] ** 2) ** 2,
          ),
        );
      const runs = Array.from({ length: 32 }, (_, n) => {
        const gas = uniformGas({ box: [1], count: 20_000, temperature: 1, seed: 32 * seed + n });
        // At that time f ∝ v² exp(−v²/1.2). Each run gets exactly the mean energy.
        const squares = Array.from({ length: gas.count }, () => random.gamma(2.5));
        const unit = 3 / mean(squares);
        squares.forEach((square, i) => {
          const v = gas.velocities.subarray(3 * i, 3 * i + 3);
          v.set(v.map((x) => (x * Math.sqrt(unit * square)) / Math.hypot(...v)));
        });
        return new Dsmc(gas, { crossSection, cells: [1], dt: 0.2, seed: 32 * seed + n }).run({
          steps: 30,
          every: 10,
          observe: { fourth },
        });
      });
      return runs[0].time.map((t, k) => ({
        quantity: `⟨v⁴⟩ after ${Math.round(t)} collisions`,
        ours: estimate(runs.map((run) => run.fourth[k])),
        reference: 15 * (1 - Math.exp(-(t + 6 * Math.log(2.5)) / 3)),
        largestError: 0.03,
      }));
    },
  },
  {
    lecture: "18",
    title: "A cold gas in a box whose six walls are at T = 2",
    source: "exact: equilibrium",
    run(seed) {
      const sides = Object.fromEntries(
        ["left", "right", "bottom", "top", "back", "front"].map((side) => [
          side,
          { temperature: 2 },
        ]),
      );
      const gas = uniformGas({ box: [1, 2, 1.5], count: 2000, temperature: 0.5, seed });
      const dsmc = new Dsmc(gas, { crossSection: hardSphereModel({ diameter: 0.5 }), sides, seed });
      dsmc.run({ steps: 500 });
      const { temperature, walls } = dsmc.measure({ steps: 5000, bins: [1, 1, 1] });
      return [
        { quantity: "temperature", ours: temperature[0], reference: 2, largestError: 0.01 },
        {
          quantity: "pressure on the top",
          ours: walls.top?.force[1] ?? NaN,
          reference: 2,
          largestError: 0.02,
        },
      ];
    },
  },
  {
    lecture: "18",
    title: "Couette flow, in units of p ΔU/c₀, at ΔU = 0.6",
    source: rarefiedCouette.source,
    run: (seed) =>
      [
        [0, 8],
        [3, 1],
        [7, 0.5],
        [14, 0.5],
      ].map(([row, effort]) => couetteRow(row, effort, seed)),
  },
  {
    lecture: "18",
    // The tables are for a weak force. Ours is as strong as it can be while that costs about 1 %.
    title: "Poiseuille flow, in units of c₀mgH/kT",
    source: rarefiedPoiseuille.source,
    run: (seed) =>
      [
        [0, 0.12, 4],
        [3, 0.15, 2],
        [6, 0.12, 1.5],
        [14, 0.04, 6],
      ].map(([row, g, effort]) => poiseuilleRow(row, g, effort, seed)),
  },
  {
    lecture: "18",
    title: "Heat conduction between T = 2 and 1, in both limits",
    source: `exact for free molecules; else Fourier's law with the jumps of ${hardSphereGas.source}`,
    run(seed) {
      const flux = (knudsen: number, effort: number): Estimate =>
        heatConduction({ knudsen, temperatures: [2, 1], effort, seed }).heatFlux;
      const free = 2 * Math.sqrt(2 / Math.PI) * Math.SQRT2 * (Math.SQRT2 - 1);
      return [
        bounded("flux at Kn = 1,000", flux(1000, 0.5), free, 0.01),
        bounded("flux at Kn = 0.025", flux(0.025, 5), fourierFlux(0.025), 0.05),
      ];
    },
  },
  {
    lecture: "18",
    title: "The viscosity of argon at 273 K, from a Couette flow in SI units",
    source: argonGas.source,
    run(seed) {
      const gas = uniformGas({
        box: [5e-7],
        count: 2000,
        density: 2.7e25,
        temperature: T0,
        mass,
        boltzmann: BOLTZMANN,
        seed,
      });
      const [left, right] = [-75, 75].map((speed) => ({
        temperature: T0,
        velocity: [0, speed, 0],
      }));
      const dsmc = new Dsmc(gas, {
        crossSection: argon,
        sides: { left, right },
        cells: [40],
        seed,
      });
      dsmc.run({ steps: 1000 });
      const { velocity, stress } = dsmc.measure({ steps: 100_000, every: 4, bins: [8] });
      const [change, error] = [
        velocity.y[5].mean - velocity.y[2].mean,
        Math.hypot(velocity.y[5].error, velocity.y[2].error),
      ];
      const shear = mean(stress.xy.map((each) => each.mean));
      const viscosity = (1e6 * shear * 5e-7 * 3) / (8 * change);
      const relative = Math.hypot(error / change, stress.xy[4].error / shear);
      // Friction warms the gas by 1.5 %, and the grid and the step add as much again.
      const reference = 1e6 * argonGas.viscosity;
      return [
        {
          quantity: "η (µPa s)",
          ours: { mean: viscosity, error: relative * viscosity },
          reference,
          systematic: 0.03 * reference,
          largestError: 0.025 * reference,
        },
      ];
    },
  },
] satisfies Case[];

/** κ ∝ √T, so q = (2/3)κ₁(T₀^1.5 − T₁^1.5), between the gas's own temperatures at the two walls. */
function fourierFlux(knudsen: number): number {
  const kappa = hardSphereGas.conductivity * knudsen;
  let [flux, hot, cold] = [0, 2, 1];
  for (let n = 0; n < 50; n++) {
    // At one pressure the free path goes as T, and the mean density is 1.
    const middle = (hot ** 1.5 - cold ** 1.5) / (3 * (Math.sqrt(hot) - Math.sqrt(cold)));
    const jump = (T: number): number =>
      (hardSphereGas.temperatureJumpLength * knudsen * (T / middle) * flux) /
      (kappa * Math.sqrt(T));
    [hot, cold] = [2 - jump(hot), 1 + jump(cold)];
    flux = (2 / 3) * kappa * (hot ** 1.5 - cold ** 1.5);
  }
  return flux;
}
