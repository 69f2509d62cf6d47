import { randomPacking, volume } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { compressibilityFactor } from "statphys/literature";
import { choice, definePanel, particlePicture, short, slider } from "statphys/panel";
import { plot, points, theory } from "statphys/plot";

const COUNT = 300;

export default definePanel({
  title: "Trace the equation of state",
  caption:
    "Each density that you visit leaves its point. Then take a slower scheduler: the physics is the same, and the film all but stops.",
  controls: {
    packingFraction: slider("Packing fraction η", 0.4, [0.05, 0.65, 0.05]),
    scheduler: choice("Scheduler", ["lubachevsky", "partners", "all-pairs"]),
  },
  start({ packingFraction, scheduler }, measured: Map<number, number> = new Map()) {
    // A fresh packing has many pairs that all but touch, which would raise the first pressures.
    const fresh = new HardSpheres(
      randomPacking({ count: COUNT, dimension: 2, packingFraction, temperature: 1 }),
    );
    fresh.run({ collisions: 10 * COUNT });
    const gas = new HardSpheres(fresh.particles, { scheduler });
    const ideal = gas.kineticEnergy / volume(gas.particles.box);
    let integral = 0;
    function step(): void {
      const before = gas.time;
      gas.run({ collisions: { lubachevsky: 25, partners: 25, "all-pairs": 2 }[scheduler] });
      integral += gas.pressure * (gas.time - before);
      measured.set(packingFraction, integral / (gas.time * ideal));
    }
    step();
    return {
      step,
      stepsPerFrame: 8,
      picture: () => particlePicture(gas.particles),
      plot: () =>
        plot({
          onWarning: () => undefined, // the densest states lie above the frame
          x: { label: "packing fraction η", range: [0, 0.68] },
          y: { label: "Z = P/ρkT", range: [0, 10] },
          layers: [
            points([...measured.keys()], [...measured.values()], { name: "measured" }),
            theory((eta) => compressibilityFactor({ dimension: 2, packingFraction: eta }), {
              name: "Kolafa and Rottner",
            }),
          ],
        }),
      readout: () =>
        `Z = ${short(integral / (gas.time * ideal))}, ${short(gas.predictions / gas.collisions)} predictions a collision`,
      state: () => measured,
    };
  },
});
