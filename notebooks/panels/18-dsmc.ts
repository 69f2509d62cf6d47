import { Dsmc, hardSphereModel, uniformGas, type Gas } from "statphys/dsmc";
import { hardSphereGas } from "statphys/literature";
import { Average, definePanel, logSlider, short, signedColour, slider } from "statphys/panel";
import { plot, points, theory } from "statphys/plot";

const [COUNT, SHOWN, BINS] = [8_000, 900, 16];

/** The mean velocity along the walls, in each bin across the gap. */
function profileOf({ positions, velocities }: Gas): number[] {
  const [sums, counts] = [0, 0].map(() => new Array<number>(BINS).fill(0));
  for (let i = 0; i < COUNT; i++) {
    const bin = Math.min(BINS - 1, Math.floor(BINS * positions[2 * i]));
    sums[bin] += velocities[3 * i + 1];
    counts[bin]++;
  }
  return sums.map((sum, bin) => sum / counts[bin]);
}

export default definePanel({
  title: "A gas between sliding walls",
  caption:
    "The right wall slides up and the left one down; orange molecules move up. Raise Kn, and watch the slip grow until the gas hardly follows the walls.",
  controls: {
    knudsen: logSlider("Knudsen number", 0.1, [0.03, 10]),
    speed: slider("Speed of the walls", 1, [0, 2, 0.1]),
  },
  start({ knudsen, speed }, gas: Gas = uniformGas({ box: [1, 1], count: COUNT, temperature: 1 })) {
    const [left, right] = [-speed, speed].map((along) => ({
      temperature: 1,
      velocity: [0, along, 0],
    }));
    const dsmc = new Dsmc(gas, {
      crossSection: hardSphereModel({ diameter: (Math.SQRT2 * Math.PI * knudsen) ** -0.5 }),
      cells: [80, 1],
      dt: 0.004,
      sides: { left, right },
    });
    const [average, slip] = [new Average(400), hardSphereGas.slipLength * knudsen];
    const { positions, velocities } = dsmc.gas;
    average.add(profileOf(dsmc.gas));
    return {
      step: () => (dsmc.run({ steps: 1 }), average.add(profileOf(dsmc.gas))),
      stepsPerFrame: 10,
      picture: () => ({
        box: [1, 1],
        marks: Array.from({ length: SHOWN }, (_, i) => ({
          kind: "disc",
          x: positions[2 * i],
          y: positions[2 * i + 1],
          radius: 0.009,
          fill: signedColour(velocities[3 * i + 1]),
        })),
      }),
      plot: () =>
        plot({
          x: { label: "position x / H", range: [0, 1] },
          y: {
            label: "velocity (√(kT/m))",
            range: [-1.1 * Math.max(speed, 0.5), 1.1 * Math.max(speed, 0.5)],
          },
          layers: [
            points(
              average.values.map((_, n) => (n + 0.5) / BINS),
              average.values,
              { name: "measured" },
            ),
            theory((x) => (speed * (2 * x - 1)) / (1 + 2 * slip), { name: "with slip", colour: 0 }),
            theory((x) => speed * (2 * x - 1), { name: "no slip" }),
          ],
        }),
      readout: () => `time ${dsmc.time.toFixed(1)}, slip length ${short(slip)} H`,
      state: () => dsmc.gas,
    };
  },
});
