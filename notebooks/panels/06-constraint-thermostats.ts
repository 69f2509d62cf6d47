import { squareLattice, type Particles } from "statphys/core";
import { berendsen, isokinetic, lennardJones, MolecularDynamics, noseHoover } from "statphys/md";
import {
  choice,
  definePanel,
  History,
  logSlider,
  particlePicture,
  short,
  slider,
} from "statphys/panel";
import { plot, theory } from "statphys/plot";

export default definePanel({
  title: "Three laws of friction",
  caption:
    "Move the temperature, and see how each law answers. Gauss's is there at once, Berendsen's creeps, and Hoover's rings.",
  advice: "The jump was too much for this friction. Take a longer τ, or a smaller jump.",
  controls: {
    law: choice("Law", ["Hoover", "Berendsen", "Gauss"]),
    temperature: slider("Temperature T", 1.5, [0.5, 2.5, 0.1]),
    tau: logSlider("Time τ", 0.3, [0.05, 2]),
  },
  start(
    { law, temperature, tau },
    atoms: Particles = squareLattice({ cells: 14, density: 0.7, temperature: 1 }),
  ) {
    const thermostat = {
      Gauss: isokinetic({ temperature }),
      Berendsen: berendsen({ temperature, tau }),
      Hoover: noseHoover({ temperature, tau, chain: 1 }),
    }[law];
    const md = new MolecularDynamics(atoms, { potential: lennardJones(), thermostat });
    const history = new History<"temperature">(400);
    const sample = (): void => history.add({ time: md.time, temperature: md.temperature });
    sample();
    return {
      step: () => (md.run({ steps: 4 }), sample()),
      stepsPerFrame: 2,
      picture: () => particlePicture(md.particles),
      plot: () =>
        plot({
          x: { label: "time t (t₀)", range: history.range(8) },
          y: {
            label: "instantaneous temperature (ε/k)",
            range: [0, Math.max(3, ...history.column("temperature"))],
          },
          layers: [history.line("temperature", law), theory(temperature, { name: "T" })],
        }),
      readout: () => `temperature ${short(md.temperature)}`,
      state: () => md.particles,
    };
  },
});
