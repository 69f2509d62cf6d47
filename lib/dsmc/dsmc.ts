import { volume } from "../core/box.js";
import { chosenProgress, type ProgressListener } from "../core/progress.js";
import { Random } from "../core/random.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { fixed, free, settable, Watch } from "../core/settable.js";
import { Validator } from "../core/validate.js";
import { Warnings, type WarningListener } from "../core/warnings.js";
import { checkBackend, type Backend } from "../core/webassembly.js";
import { checkGrid, usualCells } from "./cells.js";
import { Collider, collisionSettings, type Collisions } from "./collider.js";
import { powerLawOf, type CrossSection } from "./cross-sections.js";
import { Doubts } from "./doubts.js";
import { fastLoops } from "./fast-loops.js";
import { adoptGas, temperatureOf, warnOfStrangers, weightOf, type Gas } from "./gas.js";
import { Mover } from "./mover.js";
import { FEWEST_BLOCKS, MOST_BLOCKS, Sampler, type Profiles } from "./profiles.js";
import { scalesOf, type Scales } from "./resolution.js";
import { placeInBox, wallsOf, type GasSides, type Wall } from "./walls.js";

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

const OPTIONS = [
  "crossSection",
  "cells",
  "dt",
  "sides",
  "acceleration",
  "seed",
  "backend",
  "onWarning",
] as const;

const MOST_CELLS = 1e8;
const MOST_BINS = 20_000;

/**
 * Direct simulation Monte Carlo, which solves Boltzmann's equation for a dilute gas of one species.
 * Each step moves all simulators freely, and then lets random pairs within each cell collide.
 */
export class Dsmc {
  /** The present state: a copy of the start. You may write into its positions, which stay inside the box, and its velocities. */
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
  private readonly doubts: Doubts;
  private readonly watch: Watch<Gas>;
  private readonly gridWatch: Watch;
  private stepsDone = 0;

  constructor(start: Gas, options: DsmcOptions) {
    const check = new Validator("Dsmc");
    const gas = (this.gas = adoptGas(check, start));
    check.options(options, OPTIONS);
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
    warnOfStrangers(this.notices, start);
    placeInBox(check, gas, this.walls);

    const walls = this.walls.filter((wall) => wall !== undefined);
    const own = Math.sqrt((gas.boltzmann * temperatureOf(gas)) / gas.mass);
    const thermalSpeed = Math.max(own, ...walls.map((wall) => wall.thermalSpeed));
    if (thermalSpeed === 0) check.fail("nothing moves or heats this gas. Give it a temperature.");
    const scales = this.scalesAt((gas.mass * thermalSpeed ** 2) / gas.boltzmann);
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

    // The stream differs from that of a uniformGas with the same seed.
    const random = new Random(check.integer("seed", seed, 0));
    const ownRandom = new Random(random.integer(0, 2 ** 40));
    const sliding = Math.max(0, ...walls.map((wall) => Math.hypot(...wall.velocity)));
    const fastest = 7 * thermalSpeed + sliding; // one pair in 50,000 is faster
    const settings = collisionSettings(check, gas, this.cells, crossSection, this.dt, fastest);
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

    const { cells, dt } = this;
    const setting = {
      crossSection,
      cells: [...cells],
      dt,
      walls: this.walls,
      acceleration: Array.from(acceleration),
    };
    this.doubts = new Doubts(this.notices, this.gas, setting);
    this.doubts.aboutStart(thermalSpeed, scales);
    const warn = (text: string): void => this.notices.give(text, text);
    this.watch = new Watch("Dsmc", "gas", this.gas, { positions: free, velocities: free }, warn);
    this.gridWatch = new Watch("Dsmc", "dsmc", { cells }, {}, warn);
    const answers = {
      ...Object.fromEntries(
        OPTIONS.map((name) => [name, `${fixed} It can start from this one's gas.`]),
      ),
      gas: "Write into its positions and velocities.",
      temperature: "Scale gas.velocities by the square root of the ratio.",
    };
    settable<Dsmc>(this, "Dsmc", answers, warn);
  }

  /** Checks what the user has written into the state since it was lent. */
  private takeBack(check: Validator): void {
    this.gridWatch.answer();
    this.watch.answer();
    placeInBox(check, this.gas, this.walls);
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends DsmcQuantity = never, Own extends string = never>(
    options: RunOptions<Dsmc, Name, Own>,
  ): Series<Name | Own> {
    const watch = { lend: free, takeBack: () => this.takeBack(new Validator("run")) };
    return runSteps<Dsmc, Name, Own>(this, () => this.advance(), QUANTITIES, options, watch);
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
    this.takeBack(check);
    const usual = this.cells.map((n, k) => (k === 0 ? Math.min(n, MOST_BINS) : 1));
    const bins = checkGrid(check, "bins", options.bins ?? usual, this.gas, MOST_BINS);
    const sampler = new Sampler(this.gas, this.walls, bins, this.time, () =>
      this.doubts.aboutDrift(),
    );
    const affordable = (FEWEST_BLOCKS * MOST_BINS) / volume(bins);
    const blocks = Math.floor(Math.min(MOST_BLOCKS, affordable, steps / every));
    for (let block = 1, done = 0; block <= blocks; block++) {
      while (done < Math.floor((block * steps) / blocks)) {
        this.advance(++done % every === 0 ? sampler : undefined);
        onProgress?.(done / steps);
        if (options.onProgress) this.takeBack(check);
      }
      sampler.endBlock(this.time);
    }
    const { profiles } = sampler;
    this.doubts.aboutProfiles(profiles);
    return profiles;
  }

  /** Flight builds up stress and heat flux, and collisions relax them: the truth lies halfway. */
  private advance(sampler?: Sampler): void {
    this.mover.move();
    sampler?.sample();
    this.collider.collide();
    sampler?.sample();
    this.doubts.aboutRun(++this.stepsDone);
  }

  private scalesAt(temperature: number): Scales {
    return scalesOf(this.crossSection, this.gas, this.gas.density, temperature);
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
    this.watch.answer();
    return temperatureOf(this.gas);
  }

  /** Of all the molecules. A side that the box does not have counts as 1 long. */
  get kineticEnergy(): number {
    this.watch.answer();
    const { gas } = this;
    return (weightOf(gas) * gas.mass * gas.velocities.reduce((sum, v) => sum + v * v, 0)) / 2;
  }

  /** Between simulators, so far. */
  get collisions(): number {
    return this.collider.collisions;
  }

  /** In equilibrium at the mean density and the present temperature. */
  get meanFreePath(): number {
    return this.scalesAt(this.temperature).meanFreePath;
  }

  /** The mean time between two collisions of one molecule, likewise. */
  get collisionTime(): number {
    return this.scalesAt(this.temperature).collisionTime;
  }
}
