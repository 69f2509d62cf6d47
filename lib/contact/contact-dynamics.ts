import { SimulationError } from "../core/errors.js";
import { kineticEnergy, rotationalEnergy } from "../core/kinetics.js";
import { turnedBy } from "../core/orientation.js";
import { adoptParticles } from "../core/particles.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { rotationAxes, type Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import { outcomeOf, type ContactForce } from "./contact.js";
import { encounters, type Encounter } from "./near-contacts.js";
import { settingsOf, type ContactDynamicsOptions, type Settings } from "./settings.js";
import { solveContacts } from "./solver.js";
import { impulseOf, sphereContact, type SphereContact } from "./sphere-contacts.js";

const QUANTITIES = [
  "kineticEnergy",
  "potentialEnergy",
  "totalEnergy",
  "overlap",
  "sweeps",
] as const;

/** The names that `run` can record. Each is also a property of the simulation. */
export type ContactDynamicsQuantity = (typeof QUANTITIES)[number];

const WALLS = ["left", "right", "bottom", "top", "back", "front"] as const;

/** A particle against another, or against a wall. */
export interface ParticleContact extends ContactForce {
  readonly particle: number;
  /** The other particle, unless it is a wall. */
  readonly partner?: number;
  /** Left and right are along x, bottom and top along y, back and front along z. */
  readonly wall?: (typeof WALLS)[number];
  /** The whole force on `particle`. */
  readonly force: number[];
  /** Its centre, and its partner's or the point on the wall: the ends of a link in a force network. */
  readonly from: number[];
  readonly to: number[];
}

/**
 * Rigid rods, disks or spheres with friction, which may rest on each other. Each step is implicit
 * Euler: v ← v + (gΔt + impulses/m), x ← x + vΔt, with the impulses that the contact laws demand.
 */
export class ContactDynamics {
  /** The present state: a copy of the start. With friction, it has spins and orientations. */
  readonly particles: Particles;
  readonly dt: number;
  private readonly settings: Settings;
  private readonly smallestRadius: number;
  private active: SphereContact[] = [];
  private stepsDone = 0;
  private lastSweeps = 0;

  constructor(start: Particles, options: ContactDynamicsOptions) {
    const check = new Validator("ContactDynamics");
    const given = adoptParticles(check, start);
    this.settings = settingsOf(check, options, given);
    this.dt = this.settings.dt;
    const { pair, wall, inertia } = this.settings;
    const axes = rotationAxes(given.dimension);
    const canTurn = axes > 0 && inertia < Infinity && pair.friction + wall.friction > 0;
    if (inertia === Infinity && given.spins?.some((spin) => spin !== 0)) {
      check.fail("bodies of infinite inertia cannot spin. Leave out their spins.");
    }
    const spins = given.spins ?? (canTurn ? new Float64Array(axes * given.count) : undefined);
    this.particles = adoptParticles(check, { ...given, spins });
    this.smallestRadius = given.radii.reduce((a, b) => Math.min(a, b));
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends ContactDynamicsQuantity | "frames" = never, Own extends string = never>(
    options: RunOptions<ContactDynamics, Name, Own>,
  ): Series<Name | Own> {
    return runSteps<ContactDynamics, Name, Own>(this, () => this.advance(), QUANTITIES, options);
  }

  private advance(): void {
    const { particles, settings } = this;
    const { dt, gravity } = settings;
    const { dimension, velocities, spins = [] } = particles;
    const before = new Float64Array(velocities.length + spins.length);
    before.set(velocities);
    before.set(spins, velocities.length);
    const free = before.map((u, n) =>
      n < velocities.length ? u + dt * gravity[n % dimension] : u,
    );

    // An impact can send a light body off at three times the speed of anything before it.
    const contacts = this.contactsWithin(4 * this.longestFlight(free));
    const describe = (c: number): string => `${nameOf(contacts[c])}, in step ${this.step + 1}`;
    this.lastSweeps = solveContacts({ contacts, before, velocities: free, dt, describe }, settings);
    this.active = contacts;

    velocities.set(free.subarray(0, velocities.length));
    particles.spins?.set(free.subarray(velocities.length));
    move(particles, dt);
    this.stepsDone++;
  }

  private longestFlight(velocities: Float64Array): number {
    const { count, dimension } = this.particles;
    const { dt } = this.settings;
    let longest = 0;
    for (let i = 0; i < count; i++) {
      let square = 0;
      for (let n = dimension * i; n < dimension * (i + 1); n++) square += velocities[n] ** 2;
      const flight = dt * Math.sqrt(square);
      if (!(flight <= this.smallestRadius)) {
        throw new SimulationError(
          `In step ${this.step + 1}, particle ${i} would move by ${flight.toPrecision(3)}, which is ` +
            `more than the smallest radius, ${this.smallestRadius}. Use a smaller dt than ${dt}.`,
        );
      }
      longest = Math.max(longest, flight);
    }
    return longest;
  }

  private contactsWithin(reach: number): SphereContact[] {
    const { particles, settings } = this;
    const keyOf = ({ i, j }: Encounter): number => (j + WALLS.length) * particles.count + i;
    const pushing = this.active.filter(({ impulses }) => impulses[0] > 0);
    const earlier = new Map(pushing.map((contact) => [keyOf(contact), impulseOf(contact)]));
    return encounters(particles, reach + this.touching).map((encounter) => {
      const surface = encounter.j < 0 ? settings.wall : settings.pair;
      const guess = earlier.get(keyOf(encounter));
      return sphereContact(particles, encounter, surface, settings.inertia, guess);
    });
  }

  /** A gap below this is rounding. */
  private get touching(): number {
    return 1e-9 * this.smallestRadius;
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.stepsDone * this.settings.dt;
  }

  /** The contacts that touched or bore a force in the last step. */
  get contacts(): ParticleContact[] {
    const { dimension, positions, radii } = this.particles;
    const { dt } = this.settings;
    return this.active.flatMap((contact) => {
      const { i, j, normal } = contact;
      const outcome = outcomeOf(contact, dt, this.touching);
      if (outcome.state === "open") return [];
      const from = Array.from(positions.subarray(dimension * i, dimension * (i + 1)));
      const to = from.map((x, k) => x - (radii[i] + (radii[j] ?? 0)) * normal[k]);
      const other = j < 0 ? { wall: WALLS[-1 - j] } : { partner: j };
      const force = impulseOf(contact).map((P) => P / dt);
      return { particle: i, ...other, ...outcome, force, from, to };
    });
  }

  /** ½Σmv² + ½ΣIω². */
  get kineticEnergy(): number {
    const { inertia } = this.settings;
    const turning = inertia < Infinity ? rotationalEnergy(this.particles, inertia) : 0;
    return kineticEnergy(this.particles) + turning;
  }

  /** −Σm g·x. */
  get potentialEnergy(): number {
    const { dimension, masses, positions } = this.particles;
    const { gravity } = this.settings;
    return positions.reduce(
      (sum, x, n) => sum - masses[Math.floor(n / dimension)] * gravity[n % dimension] * x,
      0,
    );
  }

  get totalEnergy(): number {
    return this.kineticEnergy + this.potentialEnergy;
  }

  /** The deepest overlap that the solver's tolerance has let in. */
  get overlap(): number {
    return encounters(this.particles, 0).reduce((most, { gap }) => Math.max(most, -gap), 0);
  }

  /** How many sweeps the last step took. */
  get sweeps(): number {
    return this.lastSweeps;
  }
}

function nameOf({ i, j }: Encounter): string {
  return `particle ${i} against ${j < 0 ? `the ${WALLS[-1 - j]} wall` : `particle ${j}`}`;
}

function move(
  { count, dimension, positions, velocities, spins, orientations }: Particles,
  dt: number,
): void {
  velocities.forEach((v, n) => (positions[n] += dt * v));
  if (!spins || !orientations) return;
  for (let i = 0; i < count; i++) {
    if (dimension === 2) orientations[i] += dt * spins[i];
    else orientations.set(turnedBy(orientations.subarray(4 * i), spins.subarray(3 * i), dt), 4 * i);
  }
}
