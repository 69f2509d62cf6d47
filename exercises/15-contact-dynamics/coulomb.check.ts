import { createParticles, type Random } from "statphys/core";
import { ContactDynamics } from "statphys/contact";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./coulomb.js";

/** `slip` is in units of the slip that friction can just stop, and `fall` is the downward speed. */
export function tryFloor(answer: typeof Answer, slip: number, fall: number, random: Random): void {
  const [mass, mu, dt] = [
    random.uniform(2, 5),
    random.uniform(0.2, 0.6),
    random.uniform(0.005, 0.01),
  ];
  const heading = random.uniform(0.3, 1.2) + (Math.PI / 2) * random.integer(0, 3);
  const speed = 3.5 * mu * Math.abs(fall) * slip;
  const free = [speed * Math.cos(heading), speed * Math.sin(heading), -fall];
  const forceWith = (friction: number, inertia: number): number[] => {
    const sphere = createParticles({
      box: [9, 9, 9],
      walls: true,
      positions: [4, 4, 0.5],
      velocities: free,
      mass,
    });
    const run = new ContactDynamics(sphere, { friction, inertia, dt });
    run.run({ steps: 1 });
    return run.contacts[0].force;
  };
  const [expected, stuck] = [mu, 1e9].map((friction) => forceWith(friction, 0.4));
  const limit = mu * expected[2];
  expectClose({
    input: call("floorForce", free, mass, mu, dt),
    expected,
    actual: answer.floorForce([...free], mass, mu, dt),
    tolerance: 1e-6,
    mistakes: {
      "no-turning": forceWith(mu, Infinity),
      "always-sliding": [-limit * Math.cos(heading), -limit * Math.sin(heading), expected[2]],
      "square-cone": stuck.map((R, k) => (k < 2 ? Math.max(-limit, Math.min(limit, R)) : R)),
      ...(slip === 0 && { pulls: [0, 0, (mass * fall) / dt] }),
    },
  });
}

export default {
  number: 2,
  title: "A contact in space",
  forbidden: ["ContactDynamics", "Mechanism"],
  hints: [
    "The normal force is as for rods, with m_eff = m. It does not depend on the friction.",
    "A tangential force also spins the sphere, so its lowest point answers with 1/m_t = 1/m + R²/I = 7/(2m).",
    "Find the force that would stop the slip. If it is longer than μ times the normal force, shorten it to that, and keep its direction.",
  ],
  mistakes: {
    "no-turning":
      "That is the friction on a block. A sphere also turns, so its contact point feels only the mass 2m/7.",
    "always-sliding":
      "μR_n is only the most that friction can give. If less will stop the slip, it gives less.",
    "square-cone":
      "You limited x and y each on its own. The limit is on the length of the tangential force.",
    pulls: "A floor cannot pull. If the sphere is leaving, there is no force at all.",
  },
  checks: [
    {
      name: "a contact that sticks",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 4; n++)
          tryFloor(answer, random.uniform(0.05, 0.25), random.uniform(1, 3), random);
      },
    },
    {
      name: "a contact that slides",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 4; n++)
          tryFloor(answer, random.uniform(1.6, 3), random.uniform(1, 3), random);
      },
    },
    {
      name: "no slip, and no force",
      points: 2,
      run(answer, random): void {
        for (const [slip, fall] of [
          [0, 1],
          [0, -1],
          [2, -1],
        ])
          tryFloor(answer, slip, fall, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
