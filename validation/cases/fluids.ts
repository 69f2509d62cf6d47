import type { Region, VelocityField } from "statphys/core";
import { dragCoefficient, NavierStokes, SphereInFluid } from "statphys/fluids";
import { cylinderArray, sphereDrag } from "statphys/literature";
import { estimate } from "statphys/stats";
import type { Case } from "../case.js";
import { percent } from "../estimates.js";

const water = { density: 1000, viscosity: 1e-3 };

function settlingSpeed(diameter: number): number {
  const grain = new SphereInFluid(
    { diameter, density: 2650 },
    { fluid: water, gravity: 9.81, dt: 0.1 },
  );
  grain.run({ steps: 100 });
  return grain.speed;
}

const { packingFraction, drag } = cylinderArray;

/** A cylinder that fills the share of a square. */
export const cylinderOf =
  (share: number, side: number): Region =>
  (x, y) =>
    Math.PI * ((x / side - 0.5) ** 2 + (y / side - 0.5) ** 2) < share;

/** The force on what lies within a circle, from the stress on it, in a slow and steady flow. */
function dragFromStress(flow: NavierStokes, radius: number): number {
  let sum = Math.PI * radius ** 2; // the body force of 1 on the fluid inside
  for (let n = 0; n < 200; n++) {
    const [c, s] = [Math.cos((Math.PI * n) / 100), Math.sin((Math.PI * n) / 100)];
    const [[xx, xy]] = flow.stressAt(0.5 + radius * c, 0.5 + radius * s);
    sum += ((xx * c + xy * s) * Math.PI * radius) / 100;
  }
  return sum;
}

export default [
  {
    lecture: "16",
    title: "Quartz grains that settle in water, with Δt = 0.1 s",
    source: "exact: the laws of Stokes and Newton",
    run: () => [
      percent("speed at 2 µm (m/s)", settlingSpeed(2e-6), (1650 * 9.81 * 4e-12) / 18e-3, 0.01),
      percent(
        "speed at 5 cm (m/s)",
        settlingSpeed(0.05),
        Math.sqrt((4 * 1.65 * 9.81 * 0.05) / (3 * 0.44)),
        1e-6,
      ),
    ],
  },
  {
    lecture: "16",
    title: "The drag law, from Re = 5 to 10⁵",
    source: sphereDrag.source,
    run() {
      const ratios = sphereDrag.reynolds.map(
        (Re, n) => dragCoefficient(Re) / sphereDrag.dragCoefficient[n],
      );
      return [
        { quantity: "law over measurement", ours: estimate(ratios), reference: 1, within: 0.07 },
      ]; // their scatter
    },
  },
  {
    lecture: "16",
    title: "Taylor–Green vortices on 64 × 64 cells",
    source: "exact: the energy decays as exp(−4νt)",
    run() {
      const velocity: VelocityField = (x, y) => [
        Math.sin(x) * Math.cos(y),
        -Math.cos(x) * Math.sin(y),
      ];
      const flow = new NavierStokes(
        { box: [2 * Math.PI, 2 * Math.PI], size: [64, 64], velocity },
        { viscosity: 0.1 },
      );
      const energy = flow.kineticEnergy;
      flow.run({ steps: 300 });
      return [
        percent("rate of decay", Math.log(energy / flow.kineticEnergy) / flow.time, 0.4, 0.1), // h²/12 is 0.08 %
        { quantity: "largest divergence", ours: flow.divergence, reference: 0, within: 1e-13 },
      ];
    },
  },
  {
    lecture: "16",
    title: "A square array of cylinders, on 32 × 32 cells",
    source: cylinderArray.source,
    run: () =>
      [1, 2].flatMap((n) => {
        const options = {
          viscosity: 1,
          acceleration: [1, 0],
          obstacle: cylinderOf(packingFraction[n], 1),
        };
        const flow = new NavierStokes({ box: [1, 1], size: [32, 32] }, options);
        flow.runToSteadyState();
        return [
          percent(`F/ηU at φ = ${packingFraction[n]}`, 1 / flow.meanVelocity[0], drag[n], 1),
          percent(
            "drag from the stress, over the driving force",
            dragFromStress(flow, 0.4),
            1,
            0.5,
          ),
        ];
      }),
  },
] satisfies Case[];
