import { randomPacking } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { definePanel, History, particlePicture, short, slider } from "statphys/panel";
import { plot, theory } from "statphys/plot";

export default definePanel({
  title: "Spin takes its share",
  caption:
    "The disks start without spin. Perfectly rough ones, at −1, share the energy out equally. Smooth ones, at 1, never turn, and all others lose energy.",
  advice: "The gas has all but come to rest. Reset, to heat it again.",
  controls: {
    tangentialRestitution: slider("Restitution of slip", -1, [-1, 1, 0.1]),
    inertia: slider("Inertia I/mR²", 0.5, [0.05, 1, 0.05]),
  },
  start(settings) {
    const gas = new HardSpheres(
      randomPacking({ count: 120, dimension: 2, packingFraction: 0.3, temperature: 1 }),
      settings,
    );
    const history = new History<"translation" | "rotation">(400);
    const sample = (): void =>
      history.add({
        time: gas.time,
        translation: gas.temperature,
        rotation: gas.rotationalTemperature,
      });
    sample();
    return {
      step: () => (gas.run({ time: 0.04 }), sample()),
      picture: () => particlePicture(gas.particles),
      plot: () =>
        plot({
          x: { label: "time t (t₀)", range: history.range(16) },
          y: { label: "temperature", range: [0, 1.05] },
          layers: [
            history.line("translation"),
            history.line("rotation"),
            theory(2 / 3, { name: "equal shares" }),
          ],
        }),
      readout: () =>
        `rotation / translation = ${short(gas.rotationalTemperature / gas.temperature)}`,
    };
  },
});
