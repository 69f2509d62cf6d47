import { squaredDistance, volume } from "../core/box.js";
import { InputError } from "../core/errors.js";
import type { Particles } from "../core/state.js";
import type { Backend } from "../core/webassembly.js";
import type { Clusters } from "./clusters.js";
import { bonded } from "./interactions/bonds.js";
import { LennardJonesLoops } from "./neighbours/lennard-jones-loops.js";
import { LennardJones } from "./potentials/lennard-jones.js";
import { likelyPairs, NeighbourList } from "./neighbours/neighbour-list.js";
import { PlainLoops } from "./neighbours/pair-loops.js";
import { originOf, type PairPotential } from "./potentials/potential.js";
import type { Springs } from "./interactions/springs.js";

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
  /** The potential without its guards. */
  private readonly pairs: PairPotential;
  private readonly cutoff: number;
  /** Squared distances, and the pair forces there as of the last look: they show a change of the potential. */
  private readonly probes: { r2: number; force: number }[];

  constructor(
    private readonly particles: Particles,
    readonly potential: PairPotential,
    readonly springs: Springs,
    { skin, backend }: { skin: number; backend: Backend },
    isFixed?: (i: number, j: number) => boolean,
  ) {
    const pairs = (this.pairs = originOf(potential)?.bare ?? potential);
    const { cutoff, diameter = Infinity } = pairs;
    this.cutoff = cutoff;
    this.probes = pairs instanceof LennardJones || cutoff === 0 ? [] : probesOf(pairs);
    const hasSpring = springs.all.length > 0 ? bonded(springs.all, particles.count) : undefined;
    const excludes =
      isFixed && hasSpring
        ? (i: number, j: number): boolean => isFixed(i, j) || hasSpring(i, j)
        : (isFixed ?? hasSpring);
    const { count } = particles;
    const isTuned =
      backend === "webassembly" && pairs instanceof LennardJones && count >= FEWEST_FOR_WEBASSEMBLY;
    const tuned = isTuned
      ? LennardJonesLoops.for(count, pairs, likelyPairs(particles, cutoff + skin))
      : undefined;
    this.backend = tuned ? "webassembly" : "typescript";
    if (cutoff > 0)
      this.list = new NeighbourList(
        particles,
        tuned ?? new PlainLoops(count, pairs),
        cutoff,
        skin,
        excludes,
      );
    this.range = springs.all.reduce(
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
    this.virial = (list?.findForces(forces) ?? 0) + springs.addForces(forces);
    this.positionsOfForces.set(particles.positions);
  }

  /** Whether someone has moved a particle, or changed a spring or the potential, since the last forces. */
  get isStale(): boolean {
    const { positions } = this.particles;
    for (let n = 0; n < positions.length; n++) {
      if (positions[n] !== this.positionsOfForces[n]) return true;
    }
    const { pairs, probes, cutoff, springs } = this;
    const differs = probes.some(({ r2, force }) => !Object.is(pairs.forceOverDistance(r2), force));
    return differs || pairs.cutoff !== cutoff || springs.isEdited;
  }

  /** Takes over such changes, or refuses them. */
  adoptEdits(): void {
    const { pairs, probes, cutoff, springs } = this;
    if (pairs.cutoff !== cutoff) {
      throw new InputError(
        `MolecularDynamics: the potential's cutoff was ${cutoff}, and cannot be changed. Set it ` +
          "back, or make a new simulation.",
      );
    }
    springs.adoptEdits();
    for (const probe of probes) probe.force = pairs.forceOverDistance(probe.r2);
  }

  /** After a change of the box that was not the same along all axes. */
  forgetNeighbours(): void {
    this.list?.forget();
  }

  /** Links the atoms that share a spring; and, if asked, those within the cutoff. */
  link(clusters: Clusters, withPairs: boolean): void {
    const { box, dimension: d, positions } = this.particles;
    const { springs, cutoff } = this;
    springs.all.forEach(({ i, j }, n) => clusters.link(i, j, springs.vectors.subarray(d * n)));
    if (!withPairs) return;
    this.list?.forEach((i, j) => {
      if (!clusters.wraps && squaredDistance(positions, box, i, j) < cutoff ** 2)
        clusters.link(i, j);
    });
  }

  energy(): number {
    const { particles, list, springs } = this;
    return (
      (list?.energy() ?? 0) + springs.energy() + particles.count * this.tail().energyPerParticle
    );
  }

  tail(): { energyPerParticle: number; pressure: number } {
    const { box, count, dimension } = this.particles;
    return this.pairs.tail?.(count / volume(box), dimension) ?? NO_TAIL;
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
    if (!closest) for (const { i, j } of this.springs.all) consider(i, j);
    return closest;
  }
}

function probesOf(potential: PairPotential): { r2: number; force: number }[] {
  return [0.2, 0.4, 0.6, 0.9].flatMap((share) => {
    const r2 = (share * potential.cutoff) ** 2;
    try {
      return { r2, force: potential.forceOverDistance(r2) };
    } catch {
      return []; // a table need not reach so far in
    }
  });
}
