import { volume, wrap } from "../core/box.js";
import { chosenProgress, type ProgressListener } from "../core/progress.js";
import { Random } from "../core/random.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { Validator } from "../core/validate.js";
import { Warnings, type WarningListener } from "../core/warnings.js";
import { checkBackend, type Backend } from "../core/webassembly.js";
import { Collider, collisionSettings, type Collisions } from "./collider.js";
import { powerLawOf, type CrossSection } from "./cross-sections.js";
import { fastLoops } from "./fast-loops.js";
import { adoptGas, temperatureOf, weightOf, type Gas } from "./gas.js";
import { Mover } from "./mover.js";
import { FEWEST_BLOCKS, MOST_BLOCKS, Sampler, type Profiles } from "./profiles.js";
import { scalesOf, warnIfCoarse, type Scales } from "./resolution.js";
import { wallsOf, type GasSides, type Wall } from "./walls.js";

export interface DsmcOptions {
  /** `hardSphereModel`, `variableHardSphereModel`, or a function of your own. */
  crossSection: CrossSection;
  /** The number of cells along each side. By default, enough for a third of a mean free path each. */
  cells?: readonly number[];
  /** The time step. By default a fifth of the collision time, or of the time to cross the box. */
  dt?: number;
  /** By default the box is periodic. */
  sides?: GasSides;
  /** A body force [x, y, z] on each unit of mass. */
  acceleration?: ArrayLike<number>;
  /** Default 1. */
  seed?: number;
  /** By default our two models run in WebAssembly. The backends draw different random numbers. */
  backend?: Backend;
  /** Replaces the console as the place for warnings. */
  onWarning?: WarningListener;
}

export interface MeasureOptions {
  /** At least 64, and together some hundred times longer than the gas takes to forget. */
  steps: number;
  /** Steps between two samples. Default 1. */
  every?: number;
  /** The number of bins along each side. By default, the cells along x, and one along the others. */
  bins?: readonly number[];
  onProgress?: ProgressListener;
}

const QUANTITIES = ["temperature", "kineticEnergy", "collisions"] as const;

/** The names that `run` can record. Each is also a property of the simulation. */
export type DsmcQuantity = (typeof QUANTITIES)[number];

const MOST_CELLS = 1e8;
const MOST_BINS = 20_000;

/**
 * Direct simulation Monte Carlo, which solves Boltzmann's equation for a dilute gas of one species.
 * Each step moves all simulators freely, and then lets random pairs within each cell collide.
 */
export class Dsmc {
  /** The present state: a copy of the start. Positions stay inside the box. */
  readonly gas: Gas;
  readonly cells: readonly number[];
  readonly dt: number;
  /** The one that is in use. */
  readonly backend: Backend;
  private readonly crossSection: CrossSection;
  private readonly walls: (Wall | undefined)[];
  private readonly mover: Mover;
  private readonly collider: Collisions;
  private readonly notices: Warnings;
  /** The widths of the cells along the axes on which the gas may vary. */
  private readonly widths: number[];
  private stepsDone = 0;

  constructor(start: Gas, options: DsmcOptions) {
    const check = new Validator("Dsmc");
    const gas = (this.gas = adoptGas(check, start));
    check.options(options, [
      "crossSection",
      "cells",
      "dt",
      "sides",
      "acceleration",
      "seed",
      "backend",
      "onWarning",
    ]);
    const { crossSection, acceleration = [0, 0, 0], seed = 1 } = options;
    const wanted = "such as hardSphereModel({ diameter }) makes";
    this.crossSection = check.expect(
      typeof crossSection === "function",
      "crossSection",
      crossSection,
      wanted,
    );
    check.exactly("acceleration", acceleration, 3, "x, y and z");
    this.walls = wallsOf(check, gas, options.sides);
    this.notices = new Warnings(check, options.onWarning);
    this.placeInBox(check);

    const walls = this.walls.filter((wall) => wall !== undefined);
    const own = Math.sqrt((gas.boltzmann * temperatureOf(gas)) / gas.mass);
    const thermalSpeed = Math.max(own, ...walls.map((wall) => wall.thermalSpeed));
    if (thermalSpeed === 0) check.fail("nothing moves or heats this gas. Give it a temperature.");
    const scales = this.scalesAt(gas.density, (gas.mass * thermalSpeed ** 2) / gas.boltzmann);
    check.positive("the mean of the cross-section", 1 / scales.collisionTime);
    this.cells = checkGrid(
      check,
      "cells",
      options.cells ?? usualCells(gas, scales),
      gas,
      MOST_CELLS,
    );
    const crossing = Math.min(...gas.box) / thermalSpeed;
    this.dt = check.positive("dt", options.dt ?? Math.min(scales.collisionTime, crossing) / 5);
    // One cell all round a periodic axis says that the gas is uniform along it.
    this.widths = this.cells.flatMap((n, k) => (n > 1 || this.walls[2 * k] ? gas.box[k] / n : []));
    warnIfCoarse(this.notices, scales, this.widths, this.dt);

    // The stream differs from that of a uniformGas with the same seed.
    const random = new Random(check.integer("seed", seed, 0));
    const ownRandom = new Random(random.integer(0, 2 ** 40));
    const sliding = Math.max(0, ...walls.map((wall) => Math.hypot(...wall.velocity)));
    const fastest = 7 * thermalSpeed + sliding; // one pair in 50,000 is faster
    const settings = collisionSettings(gas, this.cells, crossSection, this.dt, fastest);
    const law =
      checkBackend(check, options.backend) === "webassembly"
        ? powerLawOf(crossSection, gas)
        : undefined;
    const fast = law && fastLoops(gas, this.walls, settings, law, ownRandom);
    this.backend = fast ? "webassembly" : "typescript";
    this.gas = fast?.gas ?? gas;
    this.mover = new Mover(
      this.gas,
      this.walls,
      Array.from(acceleration),
      ownRandom,
      this.dt,
      fast?.fly,
    );
    this.collider = fast?.collider ?? new Collider(gas, settings, crossSection, ownRandom);
  }

  private placeInBox(check: Validator): void {
    const { box, positions, velocities } = this.gas;
    check.numbers("positions", positions);
    check.numbers("velocities", velocities);
    box.forEach((side, k) => {
      for (let n = k; n < positions.length; n += box.length) {
        if (positions[n] >= 0 && positions[n] <= side) continue;
        if (this.walls[2 * k]) {
          const where = `${"xyz"[k]} = ${positions[n]}`;
          check.fail(
            `simulator ${Math.floor(n / box.length)} is at ${where}, beyond a wall. Keep it from 0 to ${side}.`,
          );
        }
        positions[n] = wrap(positions[n], side);
      }
    });
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends DsmcQuantity = never, Own extends string = never>(
    options: RunOptions<Dsmc, Name, Own>,
  ): Series<Name | Own> {
    this.placeInBox(new Validator("run"));
    return runSteps<Dsmc, Name, Own>(this, () => this.advance(), QUANTITIES, options);
  }

  /** Advances by `steps` time steps, and returns the mean fields. The gas should be steady by now. */
  measure(options: MeasureOptions): Profiles {
    const check = new Validator("measure");
    check.options(options, ["steps", "every", "bins", "onProgress"]);
    const { every = 1 } = options;
    const onProgress = chosenProgress(check, options.onProgress);
    const steps = check.integer(
      "steps",
      options.steps,
      FEWEST_BLOCKS * check.integer("every", every, 1),
    );
    const usual = this.cells.map((n, k) => (k === 0 ? Math.min(n, MOST_BINS) : 1));
    const bins = checkGrid(check, "bins", options.bins ?? usual, this.gas, MOST_BINS);
    this.placeInBox(check);
    const sampler = new Sampler(this.gas, this.walls, bins, this.time, () =>
      this.notices.give(
        "unsteady",
        "The fluxes into the walls still drift, so the gas is not steady. Run for longer before you measure.",
      ),
    );
    const affordable = (FEWEST_BLOCKS * MOST_BINS) / volume(bins);
    const blocks = Math.floor(Math.min(MOST_BLOCKS, affordable, steps / every));
    for (let block = 1, done = 0; block <= blocks; block++) {
      while (done < Math.floor((block * steps) / blocks)) {
        this.advance(++done % every === 0 ? sampler : undefined);
        onProgress?.(done / steps);
      }
      sampler.endBlock(this.time);
    }
    const { profiles } = sampler;
    // Where the gas has piled up, the free path is shorter than it was at the start.
    const surely = profiles.density.map(({ mean, error }) => mean - 4 * error);
    const densest = surely.indexOf(surely.reduce((a, b) => Math.max(a, b)));
    const scales = this.scalesAt(surely[densest], profiles.temperature[densest].mean);
    warnIfCoarse(this.notices, scales, this.widths, this.dt, ` in bin ${densest}`);
    return profiles;
  }

  /** Flight builds up stress and heat flux, and collisions relax them: the truth lies halfway. */
  private advance(sampler?: Sampler): void {
    this.mover.move();
    sampler?.sample();
    this.collider.collide();
    sampler?.sample();
    this.stepsDone++;
  }

  private scalesAt(density: number, temperature: number): Scales {
    return scalesOf(this.crossSection, this.gas, density, temperature);
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.stepsDone * this.dt;
  }

  get warnings(): string[] {
    return this.notices.all;
  }

  /** Of the whole gas, from its centre of mass. A shear flow adds to it; `measure` gives the local one. */
  get temperature(): number {
    return temperatureOf(this.gas);
  }

  /** Of all the molecules. A side that the box does not have counts as 1 long. */
  get kineticEnergy(): number {
    const { gas } = this;
    return (weightOf(gas) * gas.mass * gas.velocities.reduce((sum, v) => sum + v * v, 0)) / 2;
  }

  /** Between simulators, so far. */
  get collisions(): number {
    return this.collider.collisions;
  }

  /** In equilibrium at the mean density and the present temperature. */
  get meanFreePath(): number {
    return this.scalesAt(this.gas.density, this.temperature).meanFreePath;
  }

  /** The mean time between two collisions of one molecule, likewise. */
  get collisionTime(): number {
    return this.scalesAt(this.gas.density, this.temperature).collisionTime;
  }
}

/** A third of a mean free path and at most a tenth of the box, but with two simulators or more in each. */
function usualCells({ box, count }: Gas, { meanFreePath }: Scales): number[] {
  const fine = box.map((side) => Math.max(10, Math.ceil((3 * side) / meanFreePath)));
  const coarsening = Math.max(1, (2 * volume(fine)) / count) ** (1 / box.length);
  return fine.map((n) => Math.max(1, Math.floor(n / coarsening)));
}

function checkGrid(
  check: Validator,
  name: string,
  counts: readonly number[],
  { box }: Gas,
  most: number,
): number[] {
  check.exactly(name, counts, box.length, "one for each side of the box");
  const copy = Array.from(counts, (n, k) => check.integer(`${name}[${k}]`, n, 1));
  if (volume(copy) > most)
    check.fail(`that is ${volume(copy)} ${name}, and the limit is ${most}. Use fewer.`);
  return copy;
}
