import { squareLattice, type Particles } from "statphys/core";
import { canonicalTemperature } from "statphys/literature";
import { berendsen, bussi, lennardJones, MolecularDynamics, rescaling } from "statphys/md";
import {
  Average,
  choice,
  definePanel,
  logSlider,
  particlePicture,
  slider,
  Tally,
} from "statphys/panel";
import { plot, theory } from "statphys/plot";

export default definePanel({
  title: "Which thermostat is a heat bath?",
  caption:
    "Switch thermostats, and watch the histogram of 𝒯 fill. All three have the right mean, and only one has the right width.",
  controls: {
    kind: choice("Thermostat", ["Berendsen", "rescaling", "Bussi"]),
    temperature: slider("Temperature T", 1, [0.3, 3, 0.1]),
    tau: logSlider("Coupling time τ", 0.05, [0.01, 3]),
  },
  start(
    { kind, temperature, tau },
    atoms: Particles = squareLattice({ cells: 8, density: 0.7, temperature }),
  ) {
    const thermostat = {
      rescaling: rescaling({ temperature }),
      Berendsen: berendsen({ temperature, tau }),
      Bussi: bussi({ temperature, tau }),
    }[kind];
    const md = new MolecularDynamics(atoms, { potential: lennardJones(), thermostat });
    const canonical = canonicalTemperature({ temperature, degreesOfFreedom: md.degreesOfFreedom });
    const [tally, spread] = [
      new Tally([0.5 * temperature, 1.5 * temperature], 4_000),
      new Average(1_000),
    ];
    function sample(): void {
      tally.add([md.temperature]);
      spread.add([(md.temperature - temperature) ** 2 / canonical.variance]);
    }
    sample();
    return {
      step: () => (md.run({ steps: 2 }), sample()),
      stepsPerFrame: 10,
      picture: () => particlePicture(md.particles),
      plot: () =>
        plot({
          x: { label: "instantaneous temperature (ε/k)", range: tally.range },
          y: {
            label: "probability density (k/ε)",
            range: [0, 1.1 * Math.max(5 / temperature, ...tally.densities)],
          },
          layers: [tally.points(kind), theory(canonical.density, { name: "canonical" })],
        }),
      readout: () => `variance / canonical variance = ${spread.values[0].toFixed(2)}`,
      state: () => md.particles,
    };
  },
});
