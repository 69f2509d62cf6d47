import { squaredDistance, volume } from "../core/box.js";
import type { Particles } from "../core/state.js";
import type { Backend } from "../core/webassembly.js";
import { bonded } from "./interactions/bonds.js";
import { LennardJonesLoops } from "./neighbours/lennard-jones-loops.js";
import { LennardJones } from "./potentials/lennard-jones.js";
import { likelyPairs, NeighbourList } from "./neighbours/neighbour-list.js";
import { PlainLoops } from "./neighbours/pair-loops.js";
import type { PairPotential } from "./potentials/potential.js";
import { addSpringForces, springEnergy, type Spring } from "./interactions/springs.js";

/** For fewer atoms, a WebAssembly program takes longer to start than it saves. */
const FEWEST_FOR_WEBASSEMBLY = 8;

const NO_TAIL = { energyPerParticle: 0, pressure: 0 };

/** All the forces that have a potential. Atoms that are joined feel their bond, and nothing else. */
export class ForceField {
  /** Flat, like the positions. */
  readonly forces: Float64Array;
  /** Σrᵢⱼ·fᵢⱼ over pairs and springs. */
  virial = 0;
  /** The length over which the forces change. */
  readonly range: number;
  readonly backend: Backend;
  /** An ideal gas has none. */
  private readonly list: NeighbourList | undefined;
  private readonly positionsOfForces: Float64Array;

  constructor(
    private readonly particles: Particles,
    readonly potential: PairPotential,
    readonly springs: readonly Spring[],
    { skin, backend }: { skin: number; backend: Backend },
    isFixed?: (i: number, j: number) => boolean,
  ) {
    const { cutoff, diameter = Infinity } = potential;
    const hasSpring = springs.length > 0 ? bonded(springs, particles.count) : undefined;
    const excludes =
      isFixed && hasSpring
        ? (i: number, j: number): boolean => isFixed(i, j) || hasSpring(i, j)
        : (isFixed ?? hasSpring);
    const { count } = particles;
    const isTuned =
      backend === "webassembly" &&
      potential instanceof LennardJones &&
      count >= FEWEST_FOR_WEBASSEMBLY;
    const tuned = isTuned
      ? LennardJonesLoops.for(count, potential, likelyPairs(particles, cutoff + skin))
      : undefined;
    this.backend = tuned ? "webassembly" : "typescript";
    if (cutoff > 0)
      this.list = new NeighbourList(
        particles,
        tuned ?? new PlainLoops(count, potential),
        cutoff,
        skin,
        excludes,
      );
    this.range = springs.reduce(
      (most, spring) => Math.max(most, spring.length),
      Math.min(cutoff, 2.5 * diameter),
    );
    this.forces = new Float64Array(particles.positions.length);
    this.positionsOfForces = new Float64Array(particles.positions.length);
    this.compute();
  }

  compute(): void {
    const { particles, list, springs, forces } = this;
    if (!list) forces.fill(0);
    this.virial = (list?.findForces(forces) ?? 0) + addSpringForces(particles, springs, forces);
    this.positionsOfForces.set(particles.positions);
  }

  /** Whether someone has moved a particle by hand since the forces were computed. */
  get isStale(): boolean {
    const { positions } = this.particles;
    for (let n = 0; n < positions.length; n++) {
      if (positions[n] !== this.positionsOfForces[n]) return true;
    }
    return false;
  }

  energy(): number {
    const { particles, list, springs } = this;
    return (
      (list?.energy() ?? 0) +
      springEnergy(particles, springs) +
      particles.count * this.tail().energyPerParticle
    );
  }

  tail(): { energyPerParticle: number; pressure: number } {
    const { box, count, dimension } = this.particles;
    return this.potential.tail?.(count / volume(box), dimension) ?? NO_TAIL;
  }

  /** The two neighbours nearest to each other: the usual suspects when a run blows up. */
  closestPair(): { i: number; j: number; distance: number } | undefined {
    const { box, positions } = this.particles;
    let closest: { i: number; j: number; distance: number } | undefined;
    const consider = (i: number, j: number): void => {
      const distance = Math.sqrt(squaredDistance(positions, box, i, j));
      if (distance < (closest?.distance ?? Infinity)) {
        closest = { i: Math.min(i, j), j: Math.max(i, j), distance };
      }
    };
    this.list?.forEach(consider);
    if (!closest) for (const { i, j } of this.springs) consider(i, j);
    return closest;
  }
}
