import { SphereInFluid, terminalVelocity } from "statphys/fluids";
import {
  BLUE,
  choice,
  definePanel,
  History,
  INK,
  logSlider,
  ORANGE,
  short,
  slider,
} from "statphys/panel";
import { plot, theory } from "statphys/plot";

const FLUIDS = {
  water: { density: 1_000, viscosity: 1e-3 },
  air: { density: 1.2, viscosity: 1.8e-5 },
  honey: { density: 1_400, viscosity: 10 },
};
const [STEPS, DENSITY, GRAVITY] = [150, 2_650, 9.81];

export default definePanel({
  title: "A grain of quartz is let go",
  caption:
    "The clock and the picture are scaled to suit the grain. Find the size at which Stokes's law fails in each fluid. Spin bends the path only well above it, and so hardly at all in honey.",
  controls: {
    millimetres: logSlider("Diameter (mm)", 0.3, [0.001, 100]),
    medium: choice("Fluid", ["water", "air", "honey"]),
    rim: slider("Rim / final speed", 0, [-1, 1, 0.1]),
  },
  start({ millimetres, medium, rim }) {
    const [grain, fluid] = [{ diameter: millimetres / 1_000, density: DENSITY }, FLUIDS[medium]];
    let note = "";
    const onWarning = (): string => (note = ". Past the drag crisis: a real grain is faster");
    const final = terminalVelocity({ ...grain, fluid, gravity: GRAVITY, onWarning });
    const stokes = terminalVelocity({ ...grain, fluid, gravity: GRAVITY, drag: (Re) => 24 / Re });
    // The time that its first acceleration would take to reach the final speed.
    const unit = (final * (DENSITY + fluid.density / 2)) / ((DENSITY - fluid.density) * GRAVITY);
    const spin = [0, (2 * rim * final) / grain.diameter, 0];
    const sphere = new SphereInFluid(
      { ...grain, spin },
      { fluid, gravity: GRAVITY, magnus: 0.5, dt: (6 * unit) / STEPS, onWarning },
    );
    const history = new History<"speed" | "x" | "z">();
    const sample = (): void =>
      history.add({
        time: sphere.time / unit,
        speed: sphere.speed,
        x: 3.5 + sphere.position[0] / (final * unit),
        z: 5.9 + sphere.position[2] / (final * unit),
      });
    sample();
    return {
      step: () => sphere.step < STEPS && (sphere.run({ steps: 1 }), sample()),
      picture() {
        const heights = history.column("z");
        const points = history.column("x").flatMap((x, n) => [x, heights[n]]);
        const [x, y] = points.slice(-2);
        return {
          box: [7, 6.2],
          marks: [
            { kind: "path", points, stroke: BLUE, width: 2 },
            { kind: "disc", x, y, radius: 0.18, fill: ORANGE, stroke: INK },
          ],
        };
      },
      plot: () =>
        plot({
          onWarning: () => undefined, // for a coarse grain, Stokes's law lies above the frame
          x: { label: `time, in units of ${short(unit)} s`, range: [0, 6] },
          y: { label: "speed (m/s)", range: [0, 2 * final] },
          layers: [
            history.line("speed", "measured"),
            theory(final, { name: "terminal" }),
            theory(stokes, { name: "by Stokes's law" }),
          ],
        }),
      readout: () =>
        `Re = ${short(sphere.reynolds)}; Stokes's law would give ${short(stokes / final)} times the speed${note}`,
    };
  },
});
