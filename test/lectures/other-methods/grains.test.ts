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
  [
    "10/collision-time",
    "the closest approach",
    `export function collisionTime(r, v, sigma) {
      const speed = Math.hypot(...v), ahead = -r.reduce((sum, x, k) => sum + (x * v[k]) / speed, 0);
      const miss = Math.hypot(...r.map((x, k) => x + (ahead * v[k]) / speed));
      if (!(ahead > 0) || miss > sigma) return Infinity;
      return Math.max(0, ahead - Math.sqrt(sigma ** 2 - miss ** 2)) / speed;
    }`,
  ],
  [
    "10/collision-time",
    "the root that does not cancel, and a tolerance for rounding",
    `export function collisionTime(r, v, sigma) {
      const dot = (p, q) => p.reduce((sum, x, k) => sum + x * q[k], 0);
      const b = dot(r, v), c = dot(r, r) - sigma ** 2, D = b * b - dot(v, v) * c;
      return b >= 0 || D < 0 ? Infinity : c < 1e-14 * sigma ** 2 ? 0 : c / (Math.sqrt(D) - b);
    }`,
  ],
  [
    "10/collision-rule",
    "a mirror in the frame of the centre of mass",
    `export function collide(a, b) {
      const r = a.position.map((x, k) => x - b.position[k]), n = r.map((x) => x / Math.hypot(...r));
      const centre = n.map((_, k) => (a.mass * a.velocity[k] + b.mass * b.velocity[k]) / (a.mass + b.mass));
      for (const { velocity } of [a, b]) {
        const along = n.reduce((sum, x, k) => sum + x * (velocity[k] - centre[k]), 0);
        n.forEach((x, k) => (velocity[k] -= 2 * along * x));
      }
    }`,
  ],
  [
    "10/rods",
    "sorting all events again after each",
    `export function advance(x, v, time) {
      for (;;) {
        const events = x.slice(1).map((at, i) => ({ i, wait: Math.max(0, at - x[i] - 1) / (v[i] - v[i + 1]) }));
        const [next] = events.filter(({ i }) => v[i] - v[i + 1] > 1e-12).sort((p, q) => p.wait - q.wait);
        const dt = Math.min(time, next?.wait ?? time);
        v.forEach((speed, i) => (x[i] += speed * dt));
        if (dt === time) return;
        v.splice(next.i, 2, v[next.i + 1], v[next.i]);
        time -= dt;
      }
    }`,
  ],
  [
    "11/crossing",
    "the later of the two faces",
    `export const crossingTime = (x, v, since, sector, width) =>
      Math.min(...v.map((u, k) => {
        const [low, high] = [0, 1].map((side) => since + (width * (sector[k] + side - x[k] / width)) / u);
        return Math.abs(u) < 1e-14 ? Infinity : Math.max(low, high);
      }));`,
  ],
  [
    "11/heap",
    "taking the particle out and putting it in again",
    `export function setTime({ part, pos, time }, i, t) {
      const put = (j, place) => { part[place] = j; pos[j] = place; };
      let hole = pos[i];
      for (let child; (child = 2 * hole + 1) < part.length; hole = child) {
        if (child + 1 < part.length && time[part[child + 1]] <= time[part[child]]) child++;
        put(part[child], hole);
      }
      for (let up; hole > 0 && time[part[(up = (hole - 1) >> 1)]] > t; hole = up) put(part[up], hole);
      put(i, hole);
      time[i] = t;
    }`,
  ],
  [
    "11/pressure",
    "the compressibility factor",
    `export const pressure = ({ dimension, volume, mass, diameter, kineticEnergy: K, duration, speeds }) =>
      ((2 * K) / dimension / volume) * (1 + (mass * diameter * speeds.reduce((a, b) => a + b, 0)) / (2 * K * duration));`,
  ],
  [
    "12/contact-velocity",
    "each surface by itself, and a double cross product",
    `const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
    export const tangentialPart = (u, n) => cross(n, cross(u, n));
    export function contactVelocity(a, b) {
      const point = a.position.map((x, k) => (b.radius * x + a.radius * b.position[k]) / (a.radius + b.radius));
      const [p, q] = [a, b].map(({ position, velocity, spin }) =>
        cross(spin, point.map((x, k) => x - position[k])).map((x, k) => x + velocity[k]));
      return p.map((x, k) => x - q[k]);
    }`,
  ],
  [
    "13/inelastic-rule",
    "turning the axes, and conserving momentum",
    `export function collide(a, b, r, et) {
      const angle = Math.atan2(a.position[1] - b.position[1], a.position[0] - b.position[0]);
      const turn = ([x, y], by) => [x * Math.cos(by) - y * Math.sin(by), x * Math.sin(by) + y * Math.cos(by)];
      const [p, q] = [a, b].map((ball) => turn(ball.velocity, -angle)), share = b.mass / (a.mass + b.mass);
      const grip = ((et - 1) * share * (p[1] - q[1] - a.radius * a.spin[0] - b.radius * b.spin[0])) / 3;
      const after = turn([p[0] - (1 + r ** 0.5) * share * (p[0] - q[0]), p[1] + grip], angle);
      b.velocity = after.map((v, k) => (a.mass * (a.velocity[k] - v) + b.mass * b.velocity[k]) / b.mass);
      a.velocity = after;
      for (const ball of [a, b]) ball.spin[0] -= (2 * grip * a.mass) / (ball.mass * ball.radius);
    }`,
  ],
  [
    "13/bounce-heights",
    "the mean of the ratios",
    `export const restitution = (h, R) =>
      h.slice(1).reduce((sum, next, n) => sum + Math.sqrt((next - R) / (h[n] - R)), 0) / (h.length - 1);`,
  ],
  [
    "13/cooling-time",
    "the first and the last alone",
    `export const predictCoolingTime = (d, e, rate) => 2 / (((1 - e * e) * rate) / d);
    export const measureCoolingTime = (t, T) => t.at(-1) / (Math.sqrt(T[0] / T.at(-1)) - 1);`,
  ],
  [
    "14/tc-rule",
    "counting a wait of exactly t_c as within it",
    `export const restitutions = (list, e, tc) =>
      list.map(({ time, particle, partner = NaN }, n) =>
        list.slice(0, n).some((c) => time - c.time <= tc && [c.particle, c.partner].some((i) => i === particle || i === partner)) ? 1 : e);`,
  ],
  [
    "14/threshold",
    "a rough fit, up to 9.9 % off",
    `export const threshold = (m) => (1 + 0.099 * Math.cos(20 * (m - 0.05))) * Math.exp(-2 * Math.acosh(1 + m));`,
  ],
  [
    "15/signorini",
    "bisection on the gap after the step",
    `export function contactForce(left, right, gap, dt) {
      const move = ({ mass, velocity, force }, R) => dt * (velocity + (dt * (force + R)) / mass);
      const overlaps = (R) => gap + move(right, R) - move(left, -R) < 0;
      let [low, high] = [0, 1];
      while (overlaps(high)) high *= 2;
      for (let n = 0; n < 100; n++) overlaps((low + high) / 2) ? (low = (low + high) / 2) : (high = (low + high) / 2);
      return low;
    }`,
  ],
  [
    "15/coulomb",
    "the angle of the slip, and a tolerance for rounding",
    `export function floorForce([x, y, z], mass, mu, dt) {
      if (z > -1e-12) return [0, 0, 0];
      const size = (mass / dt) * Math.min(Math.hypot(x, y) / 3.5, -mu * z), angle = Math.atan2(-y, -x);
      return [size * Math.cos(angle), size * Math.sin(angle), (-mass * z) / dt];
    }`,
  ],
  [
    "15/stack",
    "sweeping downwards until no force changes by 10⁻¹²",
    `export function stackForces(m, v, g, dt) {
      const R = m.map(() => 0);
      const after = (i) => (i < 0 ? 0 : v[i] + dt * ((R[i] - (R[i + 1] ?? 0)) / m[i] - g));
      for (let sweep = 0, change = 1; change > 1e-12 && sweep < 3000; sweep++) {
        change = 0;
        for (let i = m.length - 1; i >= 0; i--) {
          const next = Math.max(0, R[i] + (after(i - 1) - after(i)) / dt / (1 / m[i] + (i && 1 / m[i - 1])));
          [change, R[i]] = [Math.max(change, Math.abs(next - R[i])), next];
        }
      }
      return R;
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
