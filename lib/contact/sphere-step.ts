import { SimulationError } from "../core/errors.js";
import { turnedBy } from "../core/orientation.js";
import type { Particles } from "../core/state.js";
import type { Warnings } from "../core/warnings.js";
import { Impacts, type Flight } from "./impacts.js";
import { STEPS_TO_REST } from "./laws.js";
import { encounters, nameOf, WALLS, type Encounter } from "./near-contacts.js";
import { Rows } from "./rows.js";
import type { Settings } from "./settings.js";
import { solveContacts } from "./solver.js";
import { impulseOf, sphereContact, type SphereContact } from "./sphere-contacts.js";

/** An impact between equal bodies sends one off at up to √2 times the speed of the faster. */
const LEEWAY = 1.5;
/** Inelastic impacts that pile up end in a lasting contact, at this share of the highest speed. */
const COLLAPSED = 1e-6;

/** A gap below this is rounding. */
export const touching = ({ radii }: Particles): number => 1e-9 * smallest(radii);

const smallest = (radii: Float64Array): number => radii.reduce((a, b) => Math.min(a, b));

/** Takes round bodies through their steps: gravity, then the bounces, then the lasting contacts. */
export class SphereStep {
  /** Those of the last step, with the whole impulse of each, and the sweeps that they took. */
  contacts: SphereContact[] = [];
  sweeps = 0;
  done = 0;
  /** What the lasting contacts bore, in space: the first guess for the next step. */
  private loads = new Map<number, number[]>();
  /** The bodies that had such a contact. */
  private supported = new Set<number>();

  constructor(
    private readonly particles: Particles,
    private readonly settings: Settings,
    private readonly warnings: Warnings,
  ) {}

  /** If it throws, nothing has changed. */
  take(): void {
    const { dimension, velocities, spins = [] } = this.particles;
    const { dt, gravity } = this.settings;
    const free = new Float64Array(velocities.length + spins.length);
    free.set(velocities.map((v, n) => v + dt * gravity[n % dimension]));
    free.set(spins, velocities.length);
    const flight = this.longestFlight(free);
    // A heavy body can send a light one much further, to contacts that we had not looked for.
    for (let range = flight; range > -1;) range = this.attempt(free.slice(), flight, range);
    this.done++;
  }

  /** Takes the step, unless a body goes far beyond `range`. Then it returns how far; otherwise −1. */
  private attempt(velocities: Float64Array, flight: number, range: number): number {
    const { particles, settings } = this;
    const { dt } = settings;
    const contacts = this.contactsWithin(2 * LEEWAY * range + touching(particles));
    const rows = new Rows(contacts, velocities);
    const isBouncy = settings.pair.restitution > 0;
    const impacts = isBouncy ? new Impacts(this.flightOf(contacts, rows, flight / dt)) : undefined;

    // Signorini: by the end of the step a gap may close, but no more.
    const targets = Float64Array.from(
      contacts,
      ({ gap }, c) => -(impacts?.gapOf(c) ?? Math.max(gap, 0)) / dt,
    );
    const describe = (c: number): string => nameOf(contacts[c]);
    const problem = { contacts, rows, targets, describe, step: this.done + 1 };
    const sweeps = solveContacts(problem, settings, this.warnings);

    const means = impacts ? velocities.map((u, n) => u + impacts.offsets[n] / dt) : velocities;
    const furthest = Math.max(dt * fastestOf(particles, means).speed, impacts?.furthest ?? 0);
    if (furthest > LEEWAY * range + touching(particles) / 2) return furthest;

    this.rememberLoads(contacts);
    if (impacts)
      contacts.forEach(({ impulses }, c) =>
        impulses.forEach((_, k) => (impulses[k] += impacts.impulses[rows.first[c] + k])),
      );
    [this.contacts, this.sweeps] = [contacts, sweeps];
    particles.velocities.set(velocities.subarray(0, particles.velocities.length));
    particles.spins?.set(velocities.subarray(particles.velocities.length));
    move(particles, means, dt);
    return -1;
  }

  private longestFlight(velocities: Float64Array): number {
    const { dt, gravity } = this.settings;
    const { particle, speed } = fastestOf(this.particles, velocities);
    const radius = smallest(this.particles.radii);
    if (dt * speed <= radius) return dt * speed;
    const isEndless = gravity.some((g, k) => g !== 0 && !this.particles.walls[k]);
    throw new SimulationError(
      `In step ${this.done + 1}, particle ${particle} would move by ${(dt * speed).toPrecision(3)}, ` +
        `which is more than the smallest radius, ${radius}. Use a smaller dt than ${dt}.` +
        (isEndless ? " Gravity pulls along an axis without walls, where a fall has no end." : ""),
    );
  }

  private contactsWithin(reach: number): SphereContact[] {
    const { particles, settings } = this;
    return encounters(particles, reach).map((encounter) => {
      const surface = encounter.j < 0 ? settings.wall : settings.pair;
      const guess = this.loads.get(this.keyOf(encounter));
      return sphereContact(particles, encounter, surface, settings.inertia, guess);
    });
  }

  private flightOf(contacts: SphereContact[], rows: Rows, speed: number): Flight {
    const { dt, gravity } = this.settings;
    const { count, dimension } = this.particles;
    // Two bodies in the air fall alike. Gravity presses them together only if one is held up.
    const pulls = Float64Array.from(contacts, ({ j, normal }) =>
      j < 0 ? dt * normal.reduce((sum, n, k) => sum + n * gravity[k], 0) : 0,
    );
    const fall = dt * Math.hypot(...gravity);
    const slowest = Float64Array.from(contacts, ({ i, j }, c) => {
      const isHeld = j >= 0 && (this.supported.has(i) || this.supported.has(j));
      return Math.max(STEPS_TO_REST * (isHeld ? fall : Math.abs(pulls[c])), COLLAPSED * speed);
    });
    return { contacts, rows, count, dimension, dt, pulls, slowest };
  }

  private rememberLoads(contacts: SphereContact[]): void {
    const loaded = contacts.filter(({ impulses }) => impulses[0] > 0);
    this.loads = new Map(loaded.map((contact) => [this.keyOf(contact), impulseOf(contact)]));
    this.supported = new Set();
    for (const { i, j } of loaded) this.supported.add(i).add(j);
  }

  private keyOf({ i, j }: Encounter): number {
    return (j + WALLS.length) * this.particles.count + i;
  }
}

function fastestOf(
  { count, dimension }: Particles,
  velocities: Float64Array,
): { particle: number; speed: number } {
  let [particle, most] = [0, 0];
  for (let i = 0; i < count; i++) {
    let square = 0;
    for (let n = dimension * i; n < dimension * (i + 1); n++) square += velocities[n] ** 2;
    if (square > most || Number.isNaN(square)) [particle, most] = [i, square];
  }
  return { particle, speed: Math.sqrt(most) };
}

/** `means` holds the mean velocities over the step, and then the mean spins. */
function move(particles: Particles, means: Float64Array, dt: number): void {
  const { count, dimension, positions, orientations } = particles;
  for (let n = 0; n < positions.length; n++) positions[n] += dt * means[n];
  if (!orientations) return;
  const spins = means.subarray(positions.length);
  for (let i = 0; i < count; i++) {
    if (dimension === 2) orientations[i] += dt * spins[i];
    else orientations.set(turnedBy(orientations.subarray(4 * i), spins.subarray(3 * i), dt), 4 * i);
  }
}
