import { squareLattice, type Particles } from "statphys/core";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { choice, definePanel, History, logSlider, particlePicture, short } from "statphys/panel";
import { plot, theory } from "statphys/plot";

export default definePanel({
  title: "The energy, as a check on the time step",
  caption:
    "Fast atoms are orange. Double the step, and the error grows fourfold; go on until the run blows up. Then try the plain cutoff with a tiny step.",
  advice: "This step is too long for the hardest collisions. Take a shorter one.",
  controls: {
    dt: logSlider("Time step", 0.005, [0.0005, 0.05]),
    truncation: choice("End of the potential", ["force-shift", "shift", "plain"]),
  },
  start(
    { dt, truncation },
    atoms: Particles = squareLattice({ cells: 12, density: 0.7, temperature: 1.2 }),
  ) {
    const md = new MolecularDynamics(atoms, { potential: lennardJones({ truncation }), dt });
    const [first, history] = [md.totalEnergy, new History<"error">()];
    const sample = (): void =>
      history.add({ time: md.time, error: (md.totalEnergy - first) / atoms.count });
    sample();
    return {
      step: () => (md.run({ steps: 2 }), sample()),
      stepsPerFrame: 3,
      picture: () => particlePicture(md.particles),
      plot: () =>
        plot({
          x: { label: "time t (t₀)", range: history.range(600 * dt) },
          y: "change of E / N (ε)",
          layers: [history.line("error", "measured"), theory(0, { name: "Newton" })],
        }),
      readout: () =>
        `temperature ${short(md.temperature)}, largest error ${short(Math.max(...history.column("error").map(Math.abs)))}`,
      state: () => md.particles,
    };
  },
});
