import type { ContactEquations } from "./contact.js";

/** All directions of all contacts, packed into flat arrays for the solver's inner loop. */
export class Rows {
  /** The first row of each contact, which is its normal; and one past the last row. */
  readonly first: Int32Array;
  readonly impulses: Float64Array;
  /** w·M⁻¹w, the diagonal of the matrix H: the inverse of the mass that an impulse feels. */
  readonly mobilities: Float64Array;
  /** Coulomb's μ of each contact. */
  readonly frictions: Float64Array;
  /** The most friction that each contact may exert: μ times its push, once the sweeps have settled. */
  readonly limits: Float64Array;
  private readonly start: Int32Array;
  private readonly coordinates: Int32Array;
  private readonly directions: Float64Array;
  private readonly responses: Float64Array;

  constructor(
    contacts: readonly ContactEquations[],
    readonly velocities: Float64Array,
  ) {
    let [rows, entries] = [0, 0];
    for (const { coordinates, directions } of contacts) {
      rows += directions.length;
      entries += directions.length * coordinates.length;
    }
    this.first = new Int32Array(contacts.length + 1);
    this.impulses = new Float64Array(rows);
    this.mobilities = new Float64Array(rows);
    this.frictions = Float64Array.from(contacts, ({ friction }) => friction);
    this.limits = new Float64Array(contacts.length);
    this.start = new Int32Array(rows + 1);
    this.coordinates = new Int32Array(entries);
    this.directions = new Float64Array(entries);
    this.responses = new Float64Array(entries);
    contacts.forEach((contact, c) => (this.first[c + 1] = this.pack(contact, this.first[c])));
  }

  /** Returns the next free row. */
  private pack({ coordinates, directions, responses }: ContactEquations, normal: number): number {
    const mobility = (a: number, b: number): number => {
      let sum = 0;
      for (let n = 0; n < coordinates.length; n++) sum += directions[a][n] * responses[b][n];
      return sum;
    };
    for (let k = 0; k < directions.length; k++) {
      let at = this.start[normal + k];
      for (let n = 0; n < coordinates.length; n++) {
        if (directions[k][n] === 0 && responses[k][n] === 0) continue;
        this.coordinates[at] = coordinates[n];
        this.directions[at] = directions[k][n];
        this.responses[at++] = responses[k][n];
      }
      this.start[normal + k + 1] = at;
      this.mobilities[normal + k] = mobility(k, k);
    }
    if (directions.length === 3) {
      // Both tangents need the same, or friction would not oppose the slip. This bounds their matrix.
      const bound = Math.max(mobility(1, 1), mobility(2, 2)) + Math.abs(mobility(1, 2));
      this.mobilities.fill(bound, normal + 1, normal + 3);
    }
    return normal + directions.length;
  }

  /** w·u */
  velocity(row: number, velocities: Float64Array = this.velocities): number {
    const { coordinates, directions } = this;
    let sum = 0;
    for (let n = this.start[row], end = this.start[row + 1]; n < end; n++) {
      sum += directions[n] * velocities[coordinates[n]];
    }
    return sum;
  }

  /** Changes an impulse, and the velocities with it. Returns by how much its own velocity changes. */
  set(row: number, impulse: number): number {
    const change = impulse - this.impulses[row];
    if (change === 0) return 0;
    this.impulses[row] = impulse;
    this.push(row, change, this.velocities);
    return Math.abs(change) * this.mobilities[row];
  }

  /** Adds M⁻¹w × `amount` to `target`. */
  push(row: number, amount: number, target: Float64Array): void {
    const { coordinates, responses } = this;
    for (let n = this.start[row], end = this.start[row + 1]; n < end; n++) {
      target[coordinates[n]] += amount * responses[n];
    }
  }
}
