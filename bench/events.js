import { randomPacking } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { median, REPEATS } from "./median.js";
import { inOwnProcess, memoryInUse } from "./memory.js";

function measure(count) {
  const start = randomPacking({ count, dimension: 3, packingFraction: 0.3, temperature: 1 });
  const before = memoryInUse();
  const gas = new HardSpheres(start);
  gas.run({ collisions: Math.max(count, 100_000) });
  const rounds = Array.from({ length: REPEATS }, () => {
    const [clock, { events, predictions }] = [performance.now(), gas];
    gas.run({ collisions: 200_000 });
    const elapsed = performance.now() - clock;
    return { elapsed, events: gas.events - events, predictions: gas.predictions - predictions };
  });
  const middle = (value) => +median(rounds.map(value)).toPrecision(3);
  return {
    "µs / event": middle((round) => (1000 * round.elapsed) / round.events),
    "predictions / event": middle((round) => round.predictions / round.events),
    "million collisions / s": middle((round) => 200 / round.elapsed),
    // Using both keeps the collector from freeing either before this is measured.
    "bytes / sphere": Math.round(
      (memoryInUse() - before) / Math.min(start.count, gas.particles.count),
    ),
  };
}

/** Spheres at η = 0.3, given in random order. Each size has a process of its own. */
export function hardSpheres() {
  return Object.fromEntries(
    ["4000", "40000", "400000"].map((count) => [
      `${count} spheres`,
      inOwnProcess(import.meta.url, count),
    ]),
  );
}

if (globalThis.gc) console.log(JSON.stringify(measure(Number(process.argv[2]))));
