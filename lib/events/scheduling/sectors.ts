import { cellsAlong } from "../../core/cell-grid.js";
import { STRIDE, VELOCITY, type Bodies } from "../bodies.js";
import type { Neighbourhood } from "./lubachevsky.js";
import type { Predictor } from "./predictor.js";
import { sectorFaceAt, type Event } from "./scheduler.js";
import { timeToPlane } from "./timing.js";

const END = -1;

/**
 * Cells at least one diameter wide, so that a particle can touch only those in the 3ᵈ around it.
 * A particle changes sector by an event alone, never by its position, so one that lies exactly on
 * an edge is in no doubt.
 */
export class Sectors implements Neighbourhood {
  private readonly cells: Int32Array;
  /** Each particle's sector, as three whole numbers. */
  private readonly places: Int32Array;
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly shift: Float64Array = new Float64Array(3);

  constructor(
    private readonly bodies: Bodies,
    diameter: number,
  ) {
    const { box, count, dimension, data } = bodies;
    const cells = cellsAlong([...box.subarray(0, dimension)], diameter, 4 * count);
    this.cells = Int32Array.from(cells);
    this.places = new Int32Array(3 * count);
    this.first = new Int32Array(cells[0] * cells[1] * cells[2]).fill(END);
    this.next = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < dimension; k++) {
        const place = Math.floor((data[STRIDE * i + k] / box[k]) * cells[k]);
        this.places[3 * i + k] = Math.max(0, Math.min(cells[k] - 1, place));
      }
      this.insert(i);
    }
  }

  predict(i: number, predictor: Predictor, event: Event): void {
    this.predictCollisions(i, predictor, event);
    this.predictCrossing(i, event);
  }

  /** Offers the times at which particle i, which must be up to date, would leave its sector. */
  private predictCrossing(i: number, event: Event): void {
    const { data, box, walls, acceleration, now } = this.bodies;
    for (let k = 0; k < walls.length; k++) {
      const place = this.places[3 * i + k];
      const width = box[k] / this.cells[k];
      const x = data[STRIDE * i + k] - place * width;
      const v = data[STRIDE * i + VELOCITY + k];
      if (place > 0 || !walls[k])
        event.consider(now + timeToPlane(x, -v, -acceleration[k]), i, sectorFaceAt(2 * k));
      if (place < this.cells[k] - 1 || !walls[k]) {
        event.consider(
          now + timeToPlane(width - x, v, acceleration[k]),
          i,
          sectorFaceAt(2 * k + 1),
        );
      }
    }
  }

  /**
   * Offers the collisions of particle i with all in the sectors around it. In a box of one or two
   * sectors a side, the same sector comes up several times, each time as another image.
   */
  private predictCollisions(i: number, predict: Predictor, event: Event): void {
    const { cells, first, next, shift } = this;
    const left = this.lowest(i, 0);
    const right = this.highest(i, 0);
    for (let z = this.lowest(i, 2), top = this.highest(i, 2); z <= top; z++) {
      const layer = this.enter(2, z) * cells[1];
      for (let y = this.lowest(i, 1), back = this.highest(i, 1); y <= back; y++) {
        const row = (layer + this.enter(1, y)) * cells[0];
        for (let x = left; x <= right; x++) {
          for (let j = first[row + this.enter(0, x)]; j !== END; j = next[j]) {
            if (j !== i) predict.pair(i, j, shift, event);
          }
        }
      }
    }
  }

  /** Moves particle i, which must be up to date, through a face of its sector. */
  cross(i: number, face: number): void {
    const axis = face >> 1;
    const direction = face & 1 ? 1 : -1;
    const place = this.places[3 * i + axis] + direction;
    this.remove(i);
    this.places[3 * i + axis] = this.enter(axis, place);
    this.insert(i);
    if (this.shift[axis] !== 0) this.bodies.fold(i, axis, direction);
    // At the very top of a parabola, rounding could send it to and fro for ever.
    const at = STRIDE * i + VELOCITY + axis;
    if (this.bodies.data[at] * direction < 0) this.bodies.data[at] = 0;
  }

  private isPeriodic(axis: number): boolean {
    return axis < this.bodies.dimension && !this.bodies.walls[axis];
  }

  private lowest(i: number, axis: number): number {
    const place = this.places[3 * i + axis];
    return place > 0 || this.isPeriodic(axis) ? place - 1 : place;
  }

  private highest(i: number, axis: number): number {
    const place = this.places[3 * i + axis];
    return place < this.cells[axis] - 1 || this.isPeriodic(axis) ? place + 1 : place;
  }

  /** The sector that a place just outside the box stands for. Notes which image that is. */
  private enter(axis: number, place: number): number {
    const laps = place < 0 ? -1 : place < this.cells[axis] ? 0 : 1;
    this.shift[axis] = laps * this.bodies.box[axis];
    return place - laps * this.cells[axis];
  }

  private sectorOf(i: number): number {
    const { cells, places } = this;
    return places[3 * i] + cells[0] * (places[3 * i + 1] + cells[1] * places[3 * i + 2]);
  }

  private insert(i: number): void {
    const sector = this.sectorOf(i);
    this.next[i] = this.first[sector];
    this.first[sector] = i;
  }

  private remove(i: number): void {
    const { first, next } = this;
    const sector = this.sectorOf(i);
    let before = first[sector];
    if (before === i) return void (first[sector] = next[i]);
    while (next[before] !== i) before = next[before];
    next[before] = next[i];
  }
}
