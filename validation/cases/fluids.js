import { dragCoefficient, NavierStokes, SphereInFluid } from "statphys/fluids";
import { channelFlow, cylinderInChannel, LatticeBoltzmann, lidDrivenCavity } from "statphys/lbm";
import {
  cavityProfiles,
  cylinderArray,
  cylinderBenchmark,
  faxenDrag,
  sphereDrag,
} from "statphys/literature";
import { estimate } from "statphys/stats";
import { largestGap, periodOf } from "../estimates.js";

const percent = (quantity, ours, reference, share) => ({
  quantity,
  ours,
  reference,
  within: (share / 100) * Math.abs(reference),
});

const water = { density: 1000, viscosity: 1e-3 };

function settlingSpeed(diameter) {
  const grain = new SphereInFluid(
    { diameter, density: 2650 },
    { fluid: water, gravity: 9.81, dt: 0.1 },
  );
  grain.run({ steps: 100 });
  return grain.speed;
}

const { packingFraction, drag } = cylinderArray;
const cylinderOf = (share, side) => (x, y) =>
  Math.PI * ((x / side - 0.5) ** 2 + (y / side - 0.5) ** 2) < share;

/** The force on what lies within a circle, from the stress on it, in a slow and steady flow. */
function dragFromStress(flow, radius) {
  let sum = Math.PI * radius ** 2; // the body force of 1 on the fluid inside
  for (let n = 0; n < 200; n++) {
    const [c, s] = [Math.cos((Math.PI * n) / 100), Math.sin((Math.PI * n) / 100)];
    const [[xx, xy]] = flow.stressAt(0.5 + radius * c, 0.5 + radius * s);
    sum += ((xx * c + xy * s) * Math.PI * radius) / 100;
  }
  return sum;
}

function cavityCase(reynolds, size) {
  return {
    lecture: "17",
    title: `The lid-driven cavity at Re = ${reynolds}, on ${size} × ${size} sites`,
    source: cavityProfiles.source,
    run() {
      const { x, y, u, v } = cavityProfiles;
      const cavity = lidDrivenCavity({ reynolds, size });
      cavity.runToSteadyState({ tolerance: 1e-3 });
      return [
        ["u on x = ½", y.map((at) => cavity.velocityAt(0.5, at)[0]), u],
        ["v on y = ½", x.map((at) => cavity.velocityAt(at, 0.5)[1]), v],
      ].map(([name, ours, theirs]) => ({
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
      const velocity = (x, y) => [Math.sin(x) * Math.cos(y), -Math.cos(x) * Math.sin(y)];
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
      const errorAt = (size, collision) => {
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
      const sides = { left: "wall", right: "wall", bottom: "wall", top: "wall" };
      const flow = new LatticeBoltzmann({ size: [48, 192] }, { tau: 1, sides, disk });
      flow.run({ steps: 6000 });
      const { speed } = flow.run({ steps: 2000, observe: { speed: () => -flow.disk.velocity[1] } });
      const weight = 0.5 * Math.PI * 36 * disk.gravity;
      return [
        percent(
          "F/ηU",
          weight / (flow.viscosity * estimate(speed).mean),
          faxenDrag({ blockage: 0.25 }),
          3,
        ),
      ];
    },
  },
];
