import { randomPacking, volume, type Random } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { call, expectClose, type Exercise } from "statphys/grading";
import { REDUCED_UNITS } from "../units.js";
import type * as Answer from "./pressure.js";

export function tryOn(
  answer: typeof Answer,
  random: Random,
  dimension: number,
  packingFraction: number,
  units = REDUCED_UNITS,
): void {
  const [mass, diameter, duration] = [
    random.uniform(2.5, 4) * units.mass,
    random.uniform(1.2, 1.7) * units.length,
    random.uniform(5, 9) * units.time,
  ];
  const start = randomPacking({
    count: 30,
    dimension,
    packingFraction,
    mass,
    radius: diameter / 2,
    temperature: random.uniform(1, 3) * units.mass * (units.length / units.time) ** 2,
    seed: random.integer(0, 1e9),
  });
  const [gas, speeds] = [new HardSpheres(start), [] as number[]];
  gas.run({ time: duration, onCollision: ({ speed }) => speeds.push(speed) });
  const log = {
    dimension,
    volume: volume(start.box),
    mass,
    diameter,
    kineticEnergy: gas.kineticEnergy,
    duration,
    speeds,
  };
  const ideal = (2 * log.kineticEnergy) / (dimension * log.volume);
  const excess = gas.pressure - ideal;
  expectClose({
    input: call("pressure", log),
    expected: gas.pressure,
    actual: answer.pressure(structuredClone(log)),
    mistakes: {
      "no-ideal-part": excess,
      "minus-sign": ideal - excess,
      "double-counted": ideal + 2 * excess,
      "always-3d": (gas.pressure * dimension) / 3,
    },
  });
}

export default {
  number: 3,
  title: "Pressure from collisions",
  forbidden: ["HardSpheres"],
  hints: [
    "The virial theorem is PVd = 2K + (1/t) Σ r·Δp, with one term for each collision.",
    "At contact, r has the length of a diameter, and Δp points along it.",
    "Equal balls swap their normal velocities, so |Δp| is the mass times the speed of approach.",
  ],
  mistakes: {
    "no-ideal-part": "That is only the part from the collisions. The motion itself adds 2K/Vd.",
    "minus-sign": "Repulsion raises the pressure: the virial enters with a plus.",
    "double-counted":
      "The collisions' part is twice too large. Each counts once, and its impulse is 2μ × speed with μ = m/2.",
    "always-3d": "The 3 in the virial theorem is the dimension.",
  },
  checks: [
    {
      name: "is right for spheres",
      points: 6,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryOn(answer, random, 3, random.uniform(0.3, 0.4));
      },
    },
    {
      name: "is right for disks and rods",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 4; n++) tryOn(answer, random, 2 - (n % 2), random.uniform(0.4, 0.6));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
