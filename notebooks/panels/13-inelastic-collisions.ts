import { randomPacking } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { haffTime } from "statphys/literature";
import {
  BLUE,
  definePanel,
  History,
  logSlider,
  particlePicture,
  short,
  slider,
} from "statphys/panel";
import { plot, theory } from "statphys/plot";

const GAS = { dimension: 2, packingFraction: 0.25, temperature: 1 };
const LAST = 1e4;

export default definePanel({
  title: "A gas of grains cools, and clusters",
  caption:
    "Each frame has the same number of collisions, so the clock runs ever faster. Find the largest gas that keeps to Haff's law, for each e.",
  advice: "The clusters have collapsed. Take a higher e, or reset.",
  controls: {
    restitution: slider("Restitution e", 0.8, [0.5, 0.98, 0.02]),
    count: logSlider("Grains", 1_000, [30, 1_500]),
  },
  start({ restitution, count }) {
    const tau = haffTime({ ...GAS, restitution });
    const gas = new HardSpheres(randomPacking({ ...GAS, count }), {
      restitution,
      contactTime: 1e-4,
    });
    const history = new History<"temperature">(Infinity);
    let due = 0;
    function step(): void {
      if (gas.time < LAST * tau) gas.run({ collisions: Math.ceil(count / 30) });
      if (gas.time <= due) return;
      history.add({ time: gas.time / tau, temperature: gas.temperature });
      due = 1.05 * gas.time;
    }
    step();
    return {
      step,
      stepsPerFrame: 4,
      picture: () => particlePicture(gas.particles, () => BLUE),
      plot: () =>
        plot({
          onWarning: () => undefined, // the start lies outside the frame
          x: { label: "time t / τ", log: true, range: [0.03, LAST] },
          y: { label: "temperature T / T₀", log: true, range: [1e-8, 2] },
          layers: [
            history.line("temperature", "measured"),
            theory((t) => (1 + t) ** -2, { name: "Haff's law" }),
          ],
        }),
      readout: () =>
        `t / τ = ${short(gas.time / tau)}${gas.time < LAST * tau ? "" : ": the end. Reset, to start again."}`,
    };
  },
});
