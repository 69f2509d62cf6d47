import { volume } from "../../core/box.js";
import { cellsAlong } from "../../core/cell-grid.js";
import { largestDiameter } from "../../core/overlaps.js";
import type { Particles } from "../../core/state.js";
import { RADIUS, STRIDE, TIME, VELOCITY, type Bodies } from "../bodies.js";
import type { Neighbourhood } from "./lubachevsky.js";
import type { Predictor } from "./predictor.js";
import { sectorFaceAt, type Event } from "./scheduler.js";

const END = -1;

export interface ShellSizes {
  /** That of the largest particle, and the mean distance between particles. */
  diameter: number;
  spacing: number;
  /** How far a particle may move from the centre of its shell. */
  leeway: number;
  /** Cells along three axes, each as wide as the largest shell. There are never just two. */
  cells: number[];
}

/** Undefined for rods, and in a box so small that a neighbour might not be the nearest image. */
export function shellSizes({ box, count, dimension, radii }: Particles): ShellSizes | undefined {
  const [diameter, spacing] = [largestDiameter(radii), (volume(box) / count) ** (1 / dimension)];
  const leeway = Math.max(0.82 * spacing - diameter / 2, 0.1 * diameter);
  if (dimension === 1 || box.some((side) => side <= 2 * diameter + 8.1 * leeway)) return undefined;
  const cells = cellsAlong(box, diameter + 2.001 * leeway, 4 * count).map((n) => (n < 3 ? 1 : n));
  return { diameter, spacing, leeway, cells };
}

/**
 * Neighbour lists for events. Each particle is inside a shell that stands still, and can touch only those whose
 * shells overlap its own. When it reaches its shell, it gets a new one. In a dense fluid that is rare, and the
 * lists are shorter than the contents of 3ᵈ sectors. Donev, Torquato and Stillinger, J. Comput. Phys. 202, 737 (2005).
 */
export class Shells implements Neighbourhood {
  /** x, y, z and the radius of each shell. */
  private readonly shells: Float64Array;
  /** Particle i has `counts[i]` neighbours, from `lists[capacity * i]` on. */
  private lists: Int32Array = new Int32Array(0);
  private readonly counts: Int32Array;
  private capacity = 0;
  private approaching: Int32Array = new Int32Array(0);
  /** The sides along periodic axes and their inverses; zeros along the others. */
  private readonly periods: Float64Array = new Float64Array(6);
  /** Linked cells of the shells' centres. */
  private readonly cells: Int32Array;
  private readonly cellOf: Int32Array;
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  /** 1 for a particle that may have a neighbour across a side of the box. */
  private readonly wraps: Uint8Array;
  private readonly shift: Float64Array = new Float64Array(3);

  constructor(
    private readonly bodies: Bodies,
    private readonly sizes: ShellSizes,
  ) {
    const { box, count, dimension, walls } = bodies;
    this.cells = Int32Array.from(sizes.cells);
    this.first = new Int32Array(volume(sizes.cells)).fill(END);
    [this.next, this.cellOf, this.counts] = [0, 0, 0].map(() => new Int32Array(count));
    this.shells = new Float64Array(4 * count);
    this.wraps = new Uint8Array(count);
    walls.forEach((isWall, k) => {
      this.periods[k] = isWall ? 0 : box[k];
      this.periods[3 + k] = isWall ? 0 : 1 / box[k];
    });
    this.makeRoom(8 * dimension);
    for (let i = 0; i < count; i++) this.enclose(i);
  }

  predict(i: number, predictor: Predictor, event: Event): void {
    this.predictExit(i, event);
    const count = this.findApproaching(i, event.time - this.bodies.now);
    predictor.predictions += this.counts[i] - count;
    const { approaching, shift, periods, shells } = this;
    for (let n = 0; n < count; n++) {
      const j = approaching[n];
      for (let k = 0; k < 3; k++)
        shift[k] =
          periods[k] * Math.floor((shells[4 * i + k] - shells[4 * j + k]) * periods[3 + k] + 0.5);
      predictor.pair(i, j, shift, event);
    }
  }

  cross(i: number): void {
    const { lists, counts, capacity, first, next } = this;
    for (let n = capacity * i, end = n + counts[i]; n < end; n++) {
      const j = lists[n];
      let place = capacity * j;
      while (lists[place] !== i) place++;
      lists[place] = lists[capacity * j + --counts[j]];
    }
    counts[i] = 0;
    let before = first[this.cellOf[i]];
    if (before === i) first[this.cellOf[i]] = next[i];
    else {
      while (next[before] !== i) before = next[before];
      next[before] = next[i];
    }
    this.enclose(i);
  }

  /** The later root of |r + vt| = leeway, with r from the centre of the shell. */
  private predictExit(i: number, event: Event): void {
    const { data, now } = this.bodies;
    const { shells } = this;
    const { leeway } = this.sizes;
    let b = 0;
    let r2 = 0;
    let v2 = 0;
    for (let k = 0; k < 3; k++) {
      const r = data[STRIDE * i + k] - shells[4 * i + k];
      const v = data[STRIDE * i + VELOCITY + k];
      b += r * v;
      r2 += r * r;
      v2 += v * v;
    }
    const room = Math.max(0, leeway * leeway - r2);
    if (v2 > 0) event.consider(now + (Math.sqrt(b * b + v2 * room) - b) / v2, i, sectorFaceAt(0));
  }

  /**
   * A quick look at all neighbours, with no `if` that a processor would guess wrongly. It keeps those that
   * approach, do not miss, and could arrive within `horizon`: no contact comes before (r² − σ²)/(−2r·v).
   */
  private findApproaching(i: number, horizon: number): number {
    const { data, now } = this.bodies;
    const { lists, approaching, periods } = this;
    const a = STRIDE * i;
    const x = data[a];
    const y = data[a + 1];
    const z = data[a + 2];
    const ux = data[a + VELOCITY];
    const uy = data[a + VELOCITY + 1];
    const uz = data[a + VELOCITY + 2];
    const radius = data[a + RADIUS];
    const wraps = this.wraps[i] === 1;
    let count = 0;
    for (let n = this.capacity * i, end = n + this.counts[i]; n < end; n++) {
      const j = lists[n];
      const at = STRIDE * j;
      const lag = now - data[at + TIME];
      const wx = data[at + VELOCITY];
      const wy = data[at + VELOCITY + 1];
      const wz = data[at + VELOCITY + 2];
      let dx = x - data[at] - wx * lag;
      let dy = y - data[at + 1] - wy * lag;
      let dz = z - data[at + 2] - wz * lag;
      if (wraps) {
        dx -= periods[0] * Math.floor(dx * periods[3] + 0.5);
        dy -= periods[1] * Math.floor(dy * periods[4] + 0.5);
        dz -= periods[2] * Math.floor(dz * periods[5] + 0.5);
      }
      const vx = ux - wx;
      const vy = uy - wy;
      const vz = uz - wz;
      const contact = radius + data[at + RADIUS];
      const b = dx * vx + dy * vy + dz * vz;
      const c = dx * dx + dy * dy + dz * dz - contact * contact;
      approaching[count] = j;
      count += +(b < 0) & +(b * b >= (vx * vx + vy * vy + vz * vz) * c) & +(c <= -2 * b * horizon);
    }
    return count;
  }

  /** Gives particle i, which must be up to date, a shell around where it is, and introduces it to its neighbours. */
  private enclose(i: number): void {
    const { bodies, shells, cells, periods, first, next } = this;
    const { data, box, dimension } = bodies;
    const reach = this.sizes.diameter + 2 * this.sizes.leeway;
    let cell = 0;
    this.wraps[i] = 0;
    for (let k = dimension - 1; k >= 0; k--) {
      const laps = Math.floor(data[STRIDE * i + k] * periods[3 + k]);
      if (laps !== 0) bodies.fold(i, k, laps);
      const x = (shells[4 * i + k] = data[STRIDE * i + k]);
      if (periods[k] > 0 && (x < reach || x > box[k] - reach)) this.wraps[i] = 1;
      cell = cell * cells[k] + Math.max(0, Math.min(cells[k] - 1, ((x * cells[k]) / box[k]) | 0));
    }
    shells[4 * i + 3] = data[STRIDE * i + RADIUS] + this.sizes.leeway * (1 + 1e-9);

    const nx = cells[0];
    const ny = cells[1];
    const nz = cells[2];
    const cx = cell % nx;
    const cy = ((cell / nx) | 0) % ny;
    const cz = (cell / (nx * ny)) | 0;
    for (let z = cz - +(nz > 1); z <= cz + +(nz > 1); z++) {
      for (let y = cy - +(ny > 1); y <= cy + +(ny > 1); y++) {
        const row = nx * (around(y, ny) + ny * around(z, nz));
        for (let x = cx - +(nx > 1); x <= cx + +(nx > 1); x++) {
          for (let j = first[row + around(x, nx)]; j !== END; j = next[j])
            if (this.overlap(i, j)) this.introduce(i, j);
        }
      }
    }
    next[i] = first[cell];
    first[(this.cellOf[i] = cell)] = i;
  }

  private overlap(i: number, j: number): boolean {
    const { shells, periods } = this;
    let dx = shells[4 * i] - shells[4 * j];
    let dy = shells[4 * i + 1] - shells[4 * j + 1];
    let dz = shells[4 * i + 2] - shells[4 * j + 2];
    if (this.wraps[i] === 1) {
      dx -= periods[0] * Math.floor(dx * periods[3] + 0.5);
      dy -= periods[1] * Math.floor(dy * periods[4] + 0.5);
      dz -= periods[2] * Math.floor(dz * periods[5] + 0.5);
    }
    return dx * dx + dy * dy + dz * dz <= (shells[4 * i + 3] + shells[4 * j + 3]) ** 2;
  }

  private introduce(i: number, j: number): void {
    const { counts } = this;
    if (counts[i] === this.capacity || counts[j] === this.capacity)
      this.makeRoom(Math.ceil(1.5 * this.capacity));
    this.lists[this.capacity * i + counts[i]++] = j;
    this.lists[this.capacity * j + counts[j]++] = i;
  }

  private makeRoom(capacity: number): void {
    const lists = new Int32Array(capacity * this.counts.length);
    this.counts.forEach((count, i) =>
      lists.set(this.lists.subarray(this.capacity * i, this.capacity * i + count), capacity * i),
    );
    [this.lists, this.capacity, this.approaching] = [lists, capacity, new Int32Array(capacity + 1)];
  }
}

/** The cell that a place up to one beyond the ends stands for. */
const around = (place: number, cells: number): number =>
  place < 0 ? place + cells : place < cells ? place : place - cells;
