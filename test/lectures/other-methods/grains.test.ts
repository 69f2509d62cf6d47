// Lectures 10 to 15.
import { accepts, rejects } from "./judge.js";

accepts([
  [
    "10/rods",
    "points that pass through each other",
    `export function advance(x, v, time) {
      const points = x.map((at, i) => [at - i + v[i] * time, v[i]]).sort((a, b) => a[0] - b[0]);
      points.forEach(([at, speed], i) => { x[i] = at + i; v[i] = speed; });
    }`,
  ],
  [
    "13/bounce-heights",
    "the first and the last alone",
    "export const restitution = (h, R) => ((h.at(-1) - R) / (h[0] - R)) ** (0.5 / (h.length - 1));",
  ],
  [
    "13/cooling-time",
    "waiting for a quarter",
    `export const predictCoolingTime = (d, e, rate) => (2 * d) / rate / (1 - e) / (1 + e);
    export const measureCoolingTime = (t, T) => t[T.findIndex((value) => value < T[0] / 4)] - t[1] / 2;`,
  ],
  [
    "14/zeno-time",
    "adding up the bounces",
    `export function zenoTime(h, v, g, e) {
      let speed = Math.sqrt(v * v + 2 * g * h), time = (v + speed) / g;
      while (speed > 1e-12) time += (2 * (speed *= e)) / g;
      return time;
    }`,
  ],
  [
    "14/threshold",
    "bisection with the engine",
    `import { createParticles } from "statphys/core";
    import { HardSpheres } from "statphys/events";
    export function threshold(m) {
      const rods = createParticles({ box: [1e5], positions: [0, 3, 5], velocities: [1, 0, 0], mass: [1, m, 1] });
      let [low, high] = [0, 1];
      for (let n = 0; n < 14; n++) {
        const restitution = (low + high) / 2;
        try { new HardSpheres(rods, { restitution }).run({ time: 100 }); high = restitution; } catch { low = restitution; }
      }
      return low;
    }`,
  ],
  [
    "15/stack",
    "pooling bodies that would run into each other",
    `export function stackForces(masses, velocities, g, dt) {
      const free = velocities.map((v) => v - g * dt), pools = [];
      masses.forEach((m, i) => {
        pools.push({ m, p: m * free[i], n: 1 });
        while (pools.length > 1 && pools.at(-2).p / pools.at(-2).m > pools.at(-1).p / pools.at(-1).m) {
          const top = pools.pop();
          for (const key of ["m", "p", "n"]) pools.at(-1)[key] += top[key];
        }
      });
      const after = pools.flatMap(({ m, p, n }) => Array(n).fill(Math.max(0, p / m)));
      return masses.map((_, i) => masses.slice(i).reduce((R, m, k) => R + (m * (after[i + k] - free[i + k])) / dt, 0));
    }`,
  ],
]);

rejects([
  [
    "10/collision-time",
    "a collision of balls that slide past",
    ["b >= 0", "b > 0 || dot(v, v) === 0"],
  ],
  [
    "15/signorini",
    "a wall on the left only",
    [
      "1 / (1 / left.mass + 1 / right.mass)",
      "right.mass === Infinity ? 0 : 1 / (1 / left.mass + 1 / right.mass)",
    ],
  ],
  [
    "11/crossing",
    "0/0 along a face",
    [
      "if (v === 0) return Infinity;",
      "if (v === 0) return Math.abs((sector[k] * width - position[k]) / v);",
    ],
    "zero-velocity",
  ],
  [
    "11/crossing",
    "one direction for all axes",
    ["v > 0 ?", "velocity.reduce((a, b) => a + b) > 0 ?"],
    "upper-face-only",
  ],
  [
    "11/heap",
    "sorting after a later time",
    [
      "heap.time[i] = time;",
      "const isLater = time > heap.time[i];\nheap.time[i] = time;\nif (isLater) part.sort((a, b) => heap.time[a] - heap.time[b] || 0).forEach((j, p) => (pos[j] = p));",
    ],
    "searches",
  ],
]);
