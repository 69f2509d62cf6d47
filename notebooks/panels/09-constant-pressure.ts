import { fccLattice, type Particles } from "statphys/core";
import { lennardJonesIsotherm } from "statphys/literature";
import { berendsenBarostat, bussi, lennardJones, MolecularDynamics, piston } from "statphys/md";
import {
  choice,
  definePanel,
  History,
  INK,
  logSlider,
  particlePicture,
  short,
  slider,
  type Mark,
} from "statphys/panel";
import { line, plot, points } from "statphys/plot";

const { temperature, cutoff, states } = lennardJonesIsotherm;
const WINDOW = 7.6;

export default definePanel({
  title: "Along an isotherm",
  caption:
    "The trail is the recent past of 256 atoms at T = 0.85. Move the pressure, and it follows NIST's isotherm. Compare how widely the two barostats let it roam.",
  advice: "The box could not follow. Take a longer τ, or a smaller jump.",
  controls: {
    pressure: slider("Pressure P", 0.5, [0, 2.2, 0.1]),
    kind: choice("Barostat", ["piston", "Berendsen"]),
    tau: logSlider("Time τ", 1, [0.3, 5]),
  },
  start(
    { pressure, kind, tau },
    atoms: Particles = fccLattice({ cells: 4, density: 0.7, temperature: 3 }),
  ) {
    const md = new MolecularDynamics(atoms, {
      potential: lennardJones({ cutoff, tailCorrection: true }),
      thermostat: bussi({ temperature, tau: 0.2 }),
      barostat: (kind === "piston" ? piston : berendsenBarostat)({ pressure, tau }),
    });
    const history = new History<"density" | "pressure">(150);
    const sample = (): void =>
      history.add({ time: md.time, density: md.density, pressure: md.pressure });
    sample();
    return {
      step: () => (md.run({ steps: 3 }), sample()),
      stepsPerFrame: 3,
      picture() {
        const [side] = md.particles.box;
        const outline: Mark = {
          kind: "path",
          points: [0, side, side, side, side, 0],
          stroke: INK,
          dash: [4, 3],
        };
        return { box: [WINDOW, WINDOW], marks: [...particlePicture(md.particles).marks, outline] };
      },
      plot: () =>
        plot({
          onWarning: () => undefined, // the start lies outside the frame
          x: { label: "density ρ (1/σ³)", range: [0.68, 0.94] },
          y: { label: "pressure (ε/σ³)", range: [-1.2, 3.4] },
          layers: [
            line(history.column("density"), history.column("pressure"), { name: "now", colour: 5 }),
            points(
              states.map((state) => state.density),
              states.map((state) => state.pressure),
              { name: "published", colour: 1 },
            ),
          ],
        }),
      readout: () => `density ${short(md.density)}, pressure ${md.pressure.toFixed(2)}`,
      state: () => md.particles,
    };
  },
});
