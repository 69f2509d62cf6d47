import { channelFlow, cylinderInChannel, LatticeBoltzmann, lidDrivenCavity } from "statphys/lbm";
import type { SetupOptions, Sides } from "statphys/lbm";
import { cavityProfiles, cylinderArray, cylinderBenchmark, faxenDrag } from "statphys/literature";
import { mean } from "statphys/stats";
import type { Case } from "../case.js";
import { largestGap, percent, periodOf } from "../estimates.js";
import { cylinderOf } from "./fluids.js";

const { packingFraction, drag } = cylinderArray;

function cavityCase(reynolds: 100 | 1000, size: number): Case {
  return {
    lecture: "17",
    title: `The lid-driven cavity at Re = ${reynolds}, on ${size} × ${size} sites`,
    source: cavityProfiles.source,
    run() {
      const { x, y, u, v } = cavityProfiles;
      const cavity = lidDrivenCavity({ reynolds, size });
      cavity.runToSteadyState({ tolerance: 1e-3 });
      return [
        { name: "u on x = ½", ours: y.map((at) => cavity.velocityAt(0.5, at)[0]), theirs: u },
        { name: "v on y = ½", ours: x.map((at) => cavity.velocityAt(at, 0.5)[1]), theirs: v },
      ].map(({ name, ours, theirs }) => ({
        quantity: `largest gap in ${name}`,
        ours: largestGap(ours, theirs[reynolds]),
        reference: 0,
        within: 0.02,
      }));
    },
  };
}

export default [
  {
    lecture: "17",
    title: "A shear wave 64 sites long, and Poiseuille's flow",
    source: "exact: ν = (τ − ½)/3, and a parabola",
    run() {
      const k = Math.PI / 32;
      const waves = [0.51, 0.8, 1.5].map((tau) => {
        const wave = new LatticeBoltzmann(
          { size: [1, 64], velocity: (_, y) => [0.01 * Math.sin(k * y), 0] },
          { tau },
        );
        const { kineticEnergy: K } = wave.run({
          steps: 1000,
          every: 500,
          record: ["kineticEnergy"],
        });
        return percent(
          `ν at τ = ${tau}`,
          Math.log(K[0] / K[1]) / (1000 * k * k),
          (tau - 0.5) / 3,
          0.5,
        );
      });
      const errorAt = (size: number, collision: SetupOptions["collision"]): number => {
        const channel = channelFlow({ reynolds: 1, size, collision });
        channel.runToSteadyState({ tolerance: 1e-10 });
        const y = 0.5 + 0.5 / size;
        return Math.abs(channel.velocityAt(0.5, y)[0] - 6 * y * (1 - y));
      };
      return [
        ...waves,
        percent(
          "order of BGK's error in a channel",
          Math.log2(errorAt(8, "bgk") / errorAt(16, "bgk")),
          2,
          1,
        ),
        { quantity: "TRT's error there", ours: errorAt(8, "trt"), reference: 0, within: 1e-8 },
      ];
    },
  },
  {
    lecture: "17",
    title: "The same array of cylinders, on 64 × 64 sites",
    source: cylinderArray.source,
    run: () =>
      [1, 2].map((n) => {
        const options = {
          tau: 1,
          acceleration: [1e-7, 0],
          obstacles: [{ shape: cylinderOf(packingFraction[n], 64) }],
        };
        const flow = new LatticeBoltzmann({ size: [64, 64] }, options);
        flow.runToSteadyState();
        return percent(
          `F/ηU at φ = ${packingFraction[n]}`,
          (1e-7 * 64 * 64) / (flow.viscosity * flow.meanVelocity[0]),
          drag[n],
          1,
        );
      }),
  },
  cavityCase(100, 64),
  cavityCase(1000, 96),
  {
    lecture: "17",
    title: "A cylinder in a channel, 20 sites across",
    source: cylinderBenchmark.source,
    run() {
      const { steady, shedding } = cylinderBenchmark;
      const slow = cylinderInChannel({ reynolds: steady.reynolds, size: 20 });
      slow.runToSteadyState({ tolerance: 3e-3 });
      const fast = cylinderInChannel({ reynolds: shedding.reynolds, size: 20 });
      const { time, lift } = fast.lattice.run({
        steps: 14_000,
        every: 10,
        observe: { lift: () => fast.liftCoefficient },
      });
      const [low, high] = shedding.strouhal;
      return [
        percent("C_D at Re = 20", slow.dragCoefficient, steady.dragCoefficient, 2),
        {
          quantity: "St at Re = 100",
          ours: fast.timeUnit / periodOf(time, lift, 4),
          reference: (low + high) / 2,
          within: (high - low) / 2,
        },
      ];
    },
  },
  {
    lecture: "17",
    title: "A disk of radius 6 that settles between walls 48 apart",
    source: "Faxén (1946), as in Happel and Brenner, Low Reynolds Number Hydrodynamics",
    run() {
      const disk = { centre: [24, 105], radius: 6, density: 1.5, gravity: 1e-4 };
      const sides: Sides = { left: "wall", right: "wall", bottom: "wall", top: "wall" };
      const flow = new LatticeBoltzmann({ size: [48, 192] }, { tau: 1, sides, disk });
      flow.run({ steps: 6000 });
      const { speed } = flow.run({
        steps: 2000,
        observe: { speed: () => -(flow.disk?.velocity[1] ?? NaN) },
      });
      const weight = 0.5 * Math.PI * 36 * disk.gravity;
      return [
        percent("F/ηU", weight / (flow.viscosity * mean(speed)), faxenDrag({ blockage: 0.25 }), 3),
      ];
    },
  },
] satisfies Case[];
