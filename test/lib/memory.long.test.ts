import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../helpers/course.js";

test("thousands of short simulations, with no pause between, leave no memory behind", () => {
  const code = `
    import { fccLattice } from "statphys/core";
    import { LatticeBoltzmann } from "statphys/lbm";
    import { MolecularDynamics, lennardJones } from "statphys/md";
    const start = fccLattice({ cells: 3, density: 0.8, temperature: 1 });
    let fallbacks = 0;
    for (let n = 0; n < 8000; n++) {
      for (const each of [
        new MolecularDynamics(start, { potential: lennardJones() }),
        new LatticeBoltzmann({ size: [32, 32] }, { tau: 1 }),
      ]) {
        each.run({ steps: 1 });
        if (each.backend !== "webassembly") fallbacks++;
      }
    }
    console.log(JSON.stringify([fallbacks, process.resourceUsage().maxRSS / 1e3]));`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", code], {
    cwd: ROOT,
  });
  const [fallbacks, megabytes] = JSON.parse(printed);
  // Kept, they would take over 1,000 MB, and more address space than a process has for WebAssembly.
  expect(megabytes).toBeLessThan(400);
  expect(fallbacks).toBe(0);
});
