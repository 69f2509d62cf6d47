import { squareLattice, type Particles } from "statphys/core";
import { lennardJones, MolecularDynamics, noseHoover } from "statphys/md";
import { definePanel, History, logSlider, particlePicture, short, slider } from "statphys/panel";
import { plot, theory } from "statphys/plot";

export default definePanel({
  title: "Trading energy with one degree of freedom",
  caption:
    "The atoms' energy swings, and E′ stays. Make the thermostat light, and then heavy. Move the temperature, and see a chain damp the ringing.",
  advice: "The jump was too much for so light a thermostat. Take a longer τ, or a smaller jump.",
  controls: {
    tau: logSlider("Time τ", 0.2, [0.02, 20]),
    chain: slider("Length of chain", 1, [1, 4, 1]),
    temperature: slider("Temperature T", 1, [0.5, 2, 0.1]),
  },
  start(settings, atoms: Particles = squareLattice({ cells: 8, density: 0.7, temperature: 1 })) {
    const md = new MolecularDynamics(atoms, {
      potential: lennardJones(),
      thermostat: noseHoover(settings),
    });
    const [first, history] = [md.totalEnergy, new History<"K + U" | "E′">(400)];
    const sample = (): void =>
      history.add({
        time: md.time,
        "K + U": md.totalEnergy - first,
        "E′": md.conservedEnergy - first,
      });
    sample();
    return {
      step: () => (md.run({ steps: 4 }), sample()),
      stepsPerFrame: 2,
      picture: () => particlePicture(md.particles),
      plot: () =>
        plot({
          x: { label: "time t (t₀)", range: history.range(8) },
          y: "change of energy (ε)",
          layers: [history.line("K + U"), history.line("E′"), theory(0, { name: "exact E′" })],
        }),
      readout: () =>
        `temperature ${short(md.temperature)}, change of E′ ${short(md.conservedEnergy - first)}`,
      state: () => md.particles,
    };
  },
});
