import {
  centreOfMassVelocity,
  copyParticles,
  temperature,
  type Particles,
  type Random,
} from "statphys/core";
import { call, expectClose, expectThat, type Exercise, type Trial } from "statphys/grading";
import { randomParticles, shown } from "../random-particles.js";
import type * as Answer from "./rescale.js";

/** A target well above or well below the present temperature. */
function farFrom(now: number, random: Random): number {
  return now * random.uniform(1.5, 2.5) ** (random.uniform() < 0.5 ? 1 : -1);
}

/** A thermostat of this kind keeps the drift, and stretches all other motion by one factor. */
function expectPureScaling(input: string, before: Particles, after: Particles): void {
  const [drift, newDrift] = [before, after].map(centreOfMassVelocity);
  const factor = Math.sqrt(temperature(after) / temperature(before));
  const fastest = Math.max(...before.velocities.map(Math.abs), ...after.velocities.map(Math.abs));
  const isClose = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9 * fastest;
  expectThat(
    drift.every((v, k) => isClose(newDrift[k], v)),
    {
      input: `the velocity of the centre of mass after ${input}`,
      expected: `unchanged, at (${drift.map((v) => v.toPrecision(4)).join(", ")})`,
      actual: newDrift,
      mistakes: { "scales-drift": drift.every((v, k) => isClose(newDrift[k], factor * v)) },
    },
  );
  const thermal = ({ velocities, dimension }: Particles, n: number): number =>
    velocities[n] - drift[n % dimension];
  expectThat(
    before.velocities.every((_, n) => isClose(thermal(after, n), factor * thermal(before, n))),
    {
      input: `the velocities after ${input}`,
      expected:
        "the old ones, with all motion relative to the centre of mass scaled by one positive factor",
      actual: after.velocities,
    },
  );
}

export function tryRescale(
  answer: typeof Answer,
  before: Particles,
  random: Random,
  target = farFrom(temperature(before), random),
): void {
  const [now, after] = [temperature(before), copyParticles(before)];
  const input = call("rescale", shown(before), target);
  answer.rescale(after, target);
  expectClose({
    input: `the temperature after ${input}`,
    expected: target,
    actual: temperature(after),
    tolerance: 1e-9 * target + 1e-20 * now,
    mistakes: { "no-root": target ** 2 / now, "upside-down": now ** 2 / target, "on-a-copy": now },
  });
  expectPureScaling(input, before, after);
}

export function tryBerendsen(
  answer: typeof Answer,
  before: Particles,
  random: Random,
  target = farFrom(temperature(before), random),
  tau = random.uniform(3, 6),
  dt = tau * random.uniform(0.001, 0.01),
): void {
  const [now, after] = [temperature(before), copyParticles(before)];
  const input = call("berendsenStep", shown(before), target, dt, tau);
  answer.berendsenStep(after, target, dt, tau);
  const rate = (target - now) / tau;
  const secondOrder = Math.min(0.03, 30 * (dt / tau) * Math.max(1, target / now));
  expectClose({
    input: `d𝒯/dt over the step ${input}`,
    expected: rate,
    actual: (temperature(after) - now) / dt,
    tolerance: secondOrder * Math.abs(rate) + (1e-12 * now) / dt,
    mistakes: {
      "twice-as-fast": 2 * rate,
      "ratio-upside-down": (now * (now / target - 1)) / tau,
      "no-tau": rate * tau,
      "on-a-copy": 0,
    },
  });
  expectPureScaling(input, before, after);
}

function onSeveral(
  attempt: (answer: typeof Answer, before: Particles, random: Random) => void,
  drifting: boolean,
): Trial<typeof Answer> {
  return (answer, random) => {
    for (const dimension of [3, 2, 1, 3, 2, 1]) {
      attempt(
        answer,
        randomParticles(random, { dimension, drifting, unequalMasses: true }),
        random,
      );
    }
  };
}

export default {
  number: 2,
  title: "Rescaling and Berendsen",
  forbidden: ["rescaling", "berendsen", "bussi"],
  hints: [
    "Multiplying the thermal velocities by α multiplies the temperature by α². Which 𝒯 do you want after the call?",
    "For berendsenStep it is 𝒯 + (dt/tau)(target − 𝒯). So that function can call your rescale.",
    "With V = centreOfMassVelocity(particles), set velocities[n] to V[k] + α(velocities[n] − V[k]), where k = n % dimension.",
  ],
  mistakes: {
    "no-root": "The temperature goes with the square of the velocities, so α is √(T/𝒯), not T/𝒯.",
    "upside-down": "That drives the temperature away from the target: α² is T/𝒯, not 𝒯/T.",
    "on-a-copy":
      "The velocities did not change. Write into particles.velocities[n]; map() only makes a copy.",
    "scales-drift":
      "The drift was scaled too, which is how the ice cube learns to fly. Scale only v − V.",
    "twice-as-fast": "That relaxes twice too fast: 1 + (Δt/τ)(T/𝒯 − 1) is α², so take its root.",
    "ratio-upside-down":
      "That heats a hot system and cools a cold one. The bracket is T/𝒯 − 1, not 𝒯/T − 1.",
    "no-tau": "tau is missing. The share of the gap that one step closes is dt/tau.",
  },
  checks: [
    { name: "rescale reaches the target", points: 3, run: onSeveral(tryRescale, false) },
    { name: "rescale leaves a drift alone", points: 2, run: onSeveral(tryRescale, true) },
    {
      name: "berendsenStep relaxes at the rate 1/tau",
      points: 3,
      run: onSeveral(tryBerendsen, false),
    },
    { name: "berendsenStep leaves a drift alone", points: 2, run: onSeveral(tryBerendsen, true) },
  ],
} satisfies Exercise<typeof Answer>;
