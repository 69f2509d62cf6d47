import {
  ContactDynamics,
  Mechanism,
  woodpecker,
  type ContactDynamicsOptions,
} from "statphys/contact";
import { createParticles } from "statphys/core";
import { woodpeckerCycle, zenoTime } from "statphys/literature";
import type { Case } from "../case.js";
import { periodOf } from "../estimates.js";

/** The acceleration along a plane that is tilted by θ, in units of g. */
function downSlope(
  dimension: number,
  theta: number,
  options: Partial<ContactDynamicsOptions>,
): number {
  const along = (x: number, up: number): number[] => [
    x,
    ...new Array<number>(dimension - 2).fill(0),
    up,
  ];
  const box = new Array<number>(dimension).fill(5);
  const body = createParticles({
    box,
    walls: box.map((_, k) => k === dimension - 1),
    positions: along(1, 0.5),
  });
  const run = new ContactDynamics(body, {
    gravity: along(Math.sin(theta), -Math.cos(theta)),
    dt: 0.01,
    ...options,
  });
  run.run({ steps: 100 });
  return run.particles.velocities[0];
}

export default [
  {
    lecture: "15",
    title: "A ball, a stack and a slope, with μ = 0.5",
    source: "exact",
    run() {
      const drop = { gravity: 9.81, restitution: 0.8 };
      const ball = new ContactDynamics(
        createParticles({ box: [3], walls: true, positions: [1.5] }),
        { ...drop, dt: 2e-5 },
      );
      const { time, kineticEnergy } = ball.run({
        steps: 220_000,
        every: 10,
        record: ["kineticEnergy"],
      });
      const mass = Array.from({ length: 10 }, (_, i) => 1 + i);
      const rods = createParticles({
        box: [20],
        walls: true,
        positions: mass.map((m) => m - 0.5),
        mass,
      });
      const stack = new ContactDynamics(rods, { gravity: 2, dt: 0.01 });
      stack.run({ steps: 10 });
      const block = { friction: 0.5, inertia: Infinity };
      const [below, above] = [0.499, 0.501].map(Math.atan);
      return [
        {
          quantity: "when a ball from 1 m is at rest, at e = 0.8",
          ours: time[kineticEnergy.findLastIndex((K) => K > 1e-20)],
          reference: zenoTime({ height: 1, ...drop }),
          within: 0.004, // some 45 bounces, each of which is off by a step or two
        },
        {
          quantity: "force under a stack of weight 110",
          ours: stack.contacts.find(({ wall }) => wall)?.normalForce ?? NaN,
          reference: 110,
          within: 1e-8,
        },
        {
          quantity: "a/g of a block at tan θ = 0.499",
          ours: downSlope(2, below, block),
          reference: 0,
          within: 1e-12,
        },
        {
          quantity: "at tan θ = 0.501",
          ours: downSlope(2, above, block),
          reference: Math.sin(above) - 0.5 * Math.cos(above),
          within: 1e-12,
        },
        {
          quantity: "a/(g sin θ) of a rolling disk",
          ours: downSlope(2, 0.5, { friction: 0.5 }) / Math.sin(0.5),
          reference: 2 / 3,
          within: 1e-12,
        },
        {
          quantity: "of a rolling sphere",
          ours: downSlope(3, 0.5, { friction: 0.5 }) / Math.sin(0.5),
          reference: 5 / 7,
          within: 1e-12,
        },
      ];
    },
  },
  {
    lecture: "15",
    title: "The woodpecker toy, with Δt = 10 µs",
    source: woodpeckerCycle.source,
    run() {
      const toy = new Mechanism(woodpecker(), { dt: 1e-5 });
      const { time, tilt } = toy.run({ steps: 230_000, observe: { tilt: () => toy.positions[2] } });
      const { period, lowestTilt } = woodpeckerCycle;
      return [
        {
          quantity: "period (s)",
          ours: periodOf(time, tilt, 8),
          reference: period,
          within: 0.01 * period,
        },
        {
          quantity: "lowest tilt of the bird",
          ours: Math.min(...tilt.slice(-20_000)),
          reference: lowestTilt,
          within: 0.005,
        },
      ];
    },
  },
] satisfies Case[];
