import { moleculesAt, squareLattice } from "statphys/core";
import { lennardJones, MolecularDynamics, rigidBonds } from "statphys/md";
import {
  BLUE,
  choice,
  definePanel,
  History,
  logSlider,
  ORANGE,
  particlePicture,
  short,
} from "statphys/panel";
import { plot, theory } from "statphys/plot";

const COLOURS = [BLUE, "#56b4e9", "white"];
const DUMBBELL = { pairs: [[0, 1]], moleculeSize: 2, length: 1 };

export default definePanel({
  title: "Springs or constraints",
  caption:
    "The plot follows the bond of the orange dumbbell. Stiffen the springs until ωΔt passes 2. Then take constraints, and see how long a step they allow.",
  advice:
    "This step is too long for these bonds. Shorten it, soften the springs, or use constraints.",
  controls: {
    bonds: choice("Bonds", ["springs", "constraints"]),
    stiffness: logSlider("Stiffness k", 300, [30, 100_000]),
    dt: logSlider("Time step", 0.005, [0.001, 0.03]),
  },
  start({ bonds, stiffness, dt }) {
    const dumbbells = moleculesAt(squareLattice({ cells: 6, density: 0.22 }), {
      positions: [0, 0, Math.SQRT1_2, Math.SQRT1_2],
      temperature: 1,
    });
    const joints =
      bonds === "springs"
        ? { springs: { ...DUMBBELL, stiffness } }
        : { constraints: rigidBonds(DUMBBELL) };
    const md = new MolecularDynamics(dumbbells, { potential: lennardJones(), dt, ...joints });
    const history = new History<"length">();
    const x = md.particles.positions;
    const sample = (): void =>
      history.add({ time: md.time, length: Math.hypot(x[0] - x[2], x[1] - x[3]) });
    sample();
    return {
      step: () => (md.run({ steps: 1 }), sample()),
      stepsPerFrame: 4,
      picture: () => particlePicture(md.particles, (i) => (i < 2 ? ORANGE : COLOURS[(i >> 1) % 3])),
      plot: () =>
        plot({
          x: { label: "time t (t₀)", range: history.range(300 * dt) },
          y: { label: "bond length (σ)", range: [0.8, 1.2] },
          layers: [history.line("length", "measured"), theory(1, { name: "at rest" })],
        }),
      readout: () =>
        `${md.degreesOfFreedom} degrees of freedom${bonds === "springs" ? `, ωΔt = ${short(Math.sqrt(2 * stiffness) * dt)}` : ""}`,
    };
  },
});
