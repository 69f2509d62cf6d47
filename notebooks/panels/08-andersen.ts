import { copyParticles, squareLattice } from "statphys/core";
import {
  andersen,
  idealGas,
  lennardJones,
  MolecularDynamics,
  velocityAutocorrelation,
} from "statphys/md";
import {
  Average,
  BLUE,
  choice,
  definePanel,
  logSlider,
  ORANGE,
  particlePicture,
  short,
} from "statphys/panel";
import { plot, points, theory } from "statphys/plot";

const [LAGS, INTERVAL] = [25, 0.04];
const DELAYS = Array.from({ length: LAGS + 1 }, (_, n) => n * INTERVAL);

export default definePanel({
  title: "How long a velocity is remembered",
  caption:
    "In a gas the memory is exp(−νt). In a liquid the neighbours cut it shorter still. Raise the rate, and the colours mix ever more slowly.",
  controls: {
    rate: logSlider("Collision rate ν", 3, [0.1, 100]),
    fluid: choice("Fluid", ["ideal gas", "liquid"]),
  },
  start({ rate, fluid }) {
    const atoms = squareLattice({ cells: 14, density: 0.7, temperature: 1 });
    const potential = fluid === "liquid" ? lennardJones() : idealGas();
    const md = new MolecularDynamics(atoms, {
      potential,
      thermostat: andersen({ temperature: 1, rate }),
    });
    const average = new Average(30);
    let frames = [atoms];
    function step(): void {
      md.run({ steps: INTERVAL / md.dt });
      if (frames.push(copyParticles(md.particles)) <= LAGS) return;
      average.add(
        velocityAutocorrelation({ time: DELAYS, frames }, { lags: LAGS }).values.map(
          ({ mean }) => mean / 2,
        ),
      );
      frames = frames.slice(5);
    }
    return {
      step,
      picture: () => particlePicture(md.particles, (i) => (i < atoms.count / 2 ? ORANGE : BLUE)),
      plot: () =>
        plot({
          x: { label: "delay t (t₀)", range: [0, LAGS * INTERVAL] },
          y: { label: "⟨v(t)·v(0)⟩ / 2T", range: [-0.2, 1.1] },
          layers: [
            ...(average.values.length > 0 ? [points(DELAYS, average.values, { name: fluid })] : []),
            theory((t) => Math.exp(-rate * t), { name: "exp(−νt)" }),
          ],
        }),
      readout: () => `time ${md.time.toFixed(1)}, temperature ${short(md.temperature)}`,
    };
  },
});
