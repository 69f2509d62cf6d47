import type { MistakeEdits } from "statphys/grading";

export default {
  "no-root": { replace: "Math.sqrt(target", with: "(target" },
  "upside-down": {
    replace: "sqrt(target / temperature(particles))",
    with: "sqrt(temperature(particles) / target)",
  },
  "on-a-copy": {
    replace: "velocities } = particles",
    with: "velocities } = structuredClone(particles)",
  },
  "scales-drift": { replace: "centreOfMassVelocity(particles)", with: "[0, 0, 0]" },
  "twice-as-fast": { replace: "Math.sqrt(1 +", with: "(1 +" },
  "ratio-upside-down": {
    replace: "target / temperature(particles) - 1",
    with: "temperature(particles) / target - 1",
  },
  "no-tau": { replace: "(dt / tau)", with: "dt" },
} satisfies MistakeEdits;

export const equivalent = {
  "scale: n < velocities.length → n <= velocities.length":
    "A typed array ignores what is written past its end.",
};
