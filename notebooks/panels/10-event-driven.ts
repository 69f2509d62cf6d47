import { randomPacking } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { definePanel, logSlider, particlePicture, slider, Tally } from "statphys/panel";
import { plot, theory } from "statphys/plot";

const COUNT = 300;

export default definePanel({
  title: "From one speed to Maxwell's",
  caption:
    "All disks start with the same energy. Step through the first collisions, and watch the spike melt. Neither the density nor the masses change where it ends.",
  controls: {
    packingFraction: slider("Packing fraction η", 0.2, [0.05, 0.7, 0.05]),
    heavy: logSlider("Mass ratio", 1, [1, 100]),
  },
  start({ packingFraction, heavy }) {
    const mass = Array.from({ length: COUNT }, (_, i) => (i % 2 ? heavy : 1));
    const disks = randomPacking({
      count: COUNT,
      dimension: 2,
      packingFraction,
      walls: true,
      mass,
      temperature: 1,
    });
    const speedsOf = (v: Float64Array): number[] =>
      mass.map((m, i) => Math.sqrt(m) * Math.hypot(v[2 * i], v[2 * i + 1]));
    const first = speedsOf(disks.velocities);
    disks.velocities.set(disks.velocities.map((v, n) => (Math.SQRT2 * v) / first[n >> 1]));
    const [gas, tally] = [new HardSpheres(disks), new Tally([0, 4], 20)];
    const sample = (): void => tally.add(speedsOf(gas.particles.velocities));
    sample();
    return {
      step: () => (gas.run({ time: 0.08 }), sample()),
      picture: () => particlePicture(gas.particles),
      plot: () =>
        plot({
          x: { label: "speed v √(m/kT)", range: tally.range },
          y: { label: "probability density", range: [0, 1.1 * Math.max(0.8, ...tally.densities)] },
          layers: [
            tally.points("measured"),
            theory((v) => v * Math.exp((-v * v) / 2), { name: "Maxwell" }),
          ],
        }),
      readout: () =>
        `${((2 * (gas.collisions - gas.wallCollisions)) / COUNT).toFixed(1)} collisions for each disk`,
    };
  },
});
