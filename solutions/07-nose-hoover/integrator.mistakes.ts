import type { MistakeEdits } from "statphys/grading";

export default {
  "plus-one": { replace: "f = x.length;", with: "f = x.length + 1;" },
  "k-alone": { replace: "(twiceKinetic - f * T)", with: "(twiceKinetic / 2 - f * T)" },
  "times-q": { replace: ") / Q;", with: ") * Q;" },
  "first-order": {
    replace: "thermostat(dt / 2);\n  verlet();\n  thermostat(dt / 2);",
    with: "verlet();\n  thermostat(dt);",
  },
} satisfies MistakeEdits;
