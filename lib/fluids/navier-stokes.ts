import { SimulationError } from "../core/errors.js";
import { checkedRegion, checkedVelocity } from "../core/field.js";
import type { Field, Region, VelocityField } from "../core/field.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { fixed, settable } from "../core/settable.js";
import { runUntilSteady, type SteadyStateOptions } from "../core/steady-state.js";
import { Validator } from "../core/validate.js";
import { Warnings, type WarningListener } from "../core/warnings.js";
import { GridDoubts } from "./grid-doubts.js";
import { gridFor, PLACES, type StaggeredGrid } from "./staggered-grid.js";

export interface FlowState {
  /** The two sides of the periodic box. */
  box: readonly number[];
  /** The number of cells along each: powers of 2, such that the cells are square. */
  size: readonly number[];
  /** At the start; by default the fluid is at rest. Any divergence is removed. */
  velocity?: VelocityField;
}

export interface NavierStokesOptions {
  /** ν. The density is 1, so this is the dynamic viscosity too. */
  viscosity: number;
  /** A body force [gx, gy] on everything, the obstacle included, as a mean pressure gradient is. */
  acceleration?: ArrayLike<number>;
  /** Where the fluid is held at rest. It is read once: to move it, assign the simulation's `obstacle`. */
  obstacle?: Region;
  /** The time step. At most h²/8ν; by default h²/10ν, or less if the start is fast. */
  dt?: number;
  /** Replaces the console as the place for warnings. */
  onWarning?: WarningListener;
}

const QUANTITIES = ["kineticEnergy", "divergence"] as const;
const FIELDS = ["speed", "vorticity", "pressure"] as const;
const check = new Validator("NavierStokes");

/**
 * An incompressible fluid of density 1 in a periodic plane, on a staggered grid. Each step adds the
 * accelerations (Adams–Bashforth), lets the obstacle brake the fluid, and projects out the divergence.
 * It is of second order in the spacing h, and warns of a flow or an obstacle that is too fine for that.
 * Harlow and Welch, Phys. Fluids 8, 2182 (1965); Chorin, Math. Comp. 22, 745 (1968).
 */
export class NavierStokes {
  /** These four may be changed at any time. */
  dt: number;
  viscosity: number;
  acceleration: number[];
  obstacle: Region | undefined;
  private readonly grid: StaggeredGrid;
  private readonly notices: Warnings;
  private readonly doubts: GridDoubts;
  private penalties: Float64Array[] = [];
  private rates: Float64Array[];
  private earlierRates: Float64Array[];
  private readonly braking = [0, 0];
  private stepsDone = 0;
  /** The step and the time from which dt and the viscosity have been what they are. */
  private since = { step: 0, time: 0 };

  constructor(start: FlowState, options: NavierStokesOptions) {
    check.options(start, ["box", "size", "velocity"]);
    check.options(options, ["viscosity", "acceleration", "obstacle", "dt", "onWarning"]);
    const grid = (this.grid = gridFor(check, start.box, start.size));
    const { acceleration = [0, 0] } = options;
    this.viscosity = check.positive("viscosity", options.viscosity);
    check.exactly("acceleration", acceleration, 2, "x and y");
    this.acceleration = Array.from(acceleration);
    this.notices = new Warnings(check, options.onWarning);
    this.doubts = new GridDoubts(grid, this.notices);
    this.place((this.obstacle = options.obstacle), this.viscosity);
    [this.rates, this.earlierRates] = [0, 1].map(() => [grid.u.slice(), grid.v.slice()]);

    const velocity = checkedVelocity(check, "velocity", start.velocity ?? ((): number[] => [0, 0]));
    grid.u.set(grid.sample(PLACES.u, (x, y) => velocity(x, y)[0]));
    grid.v.set(grid.sample(PLACES.v, (x, y) => velocity(x, y)[1]));
    const given = this.kineticEnergy;
    grid.project(Infinity);
    if (!this.obstacle) grid.findPressure(this.viscosity);
    const [h, nu] = [grid.spacing, this.viscosity];
    this.dt = options.dt ?? Math.min(0.8 * (h ** 2 / (8 * nu)), (0.2 * h) / grid.fastest());
    this.checkStep(this.dt, nu);
    this.doubts.aboutStart(this.kineticEnergy / given);
    this.doubts.aboutFlow(nu, grid.fastest());

    const answers = {
      ...Object.fromEntries(["box", "size", "velocity", "onWarning"].map((name) => [name, fixed])),
      dt: (dt: number) => this.restart(dt, this.viscosity),
      viscosity: (nu: number) => this.restart(this.dt, check.positive("viscosity", nu)),
      acceleration: (g: number[]) => check.exactly("acceleration", g, 2, "x and y"),
      obstacle: (obstacle?: Region) => this.place(obstacle, this.viscosity),
    };
    settable<NavierStokes>(this, "NavierStokes", answers, (text) => this.notices.give(text, text));
  }

  private checkStep(dt: number, viscosity: number): void {
    const longest = this.grid.spacing ** 2 / (8 * viscosity);
    const wanted = `at most h²/8ν = ${longest.toPrecision(3)}, or viscosity makes the step unstable`;
    check.expect(check.positive("dt", dt) <= longest, "dt", dt, wanted);
  }

  private restart(dt: number, viscosity: number): void {
    this.checkStep(dt, viscosity);
    if (viscosity !== this.viscosity) this.place(this.obstacle, viscosity);
    this.since = { step: this.stepsDone, time: this.time };
  }

  private place(obstacle: Region | undefined, viscosity: number): void {
    const region = obstacle === undefined ? undefined : checkedRegion(check, "obstacle", obstacle);
    const penalties = [PLACES.u, PLACES.v].map((place) =>
      this.grid.penalties(place, region ?? ((): boolean => false), viscosity),
    );
    if (region && !penalties.some((each) => each.includes(Infinity))) {
      check.fail(
        "the obstacle covers no point of the grid. It takes x and y in the units of the box.",
      );
    }
    this.penalties = penalties;
    this.doubts.aboutObstacle(region);
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends (typeof QUANTITIES)[number] = never, Own extends string = never>(
    options: RunOptions<NavierStokes, Name, Own>,
  ): Series<Name | Own> {
    return runSteps<NavierStokes, Name, Own>(this, () => this.advance(), QUANTITIES, options);
  }

  /** Runs until the flow no longer changes. */
  runToSteadyState(options?: SteadyStateOptions): void {
    const { u, v, nx, ny } = this.grid;
    const flow = {
      advance: () => this.advance(),
      velocities: () => new Float64Array(2 * u.length).map((_, n) => (n % 2 ? v : u)[n >> 1]),
    };
    runUntilSteady(flow, 2 * Math.max(nx, ny), options);
  }

  private advance(): void {
    const { grid, dt } = this;
    const { nx, ny, pressure, spacing } = grid;
    check.exactly("acceleration", this.acceleration, 2, "x and y");
    const fastest = grid.fastest();
    const courant = (fastest * dt) / spacing;
    if (!(courant < 0.7)) {
      throw new SimulationError(
        `In step ${this.step + 1} the fluid would cross ${courant.toPrecision(2)} of a cell, which ` +
          `is unstable. Use a smaller dt than ${dt.toPrecision(3)}; or, if it is not meant to be ` +
          "this fast, more cells or a higher viscosity.",
      );
    }
    [this.rates, this.earlierRates] = [this.earlierRates, this.rates];
    grid.accelerations(this.viscosity, this.rates[0], this.rates[1]);
    [grid.u, grid.v].forEach((velocity, k) => {
      const [rate, penalty, g] = [this.rates[k], this.penalties[k], this.acceleration[k]];
      const earlier = this.stepsDone > this.since.step ? this.earlierRates[k] : rate;
      let taken = 0;
      for (let j = 0; j < ny; j++) {
        for (let i = 0; i < nx; i++) {
          const n = i + nx * j;
          const slope = (pressure[n] - pressure[grid.at(i - 1 + k, j - k)]) / spacing;
          const free = velocity[n] + dt * (1.5 * rate[n] - 0.5 * earlier[n] + g - slope);
          velocity[n] = free / (1 + dt * penalty[n]); // implicit, so λ may be as large as it likes
          taken += free - velocity[n];
        }
      }
      this.braking[k] = (taken * spacing ** 2) / dt;
    });
    grid.project(dt);
    if (this.stepsDone++ % 16 === 0) this.doubts.aboutFlow(this.viscosity, fastest);
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.since.time + (this.stepsDone - this.since.step) * this.dt;
  }

  get warnings(): string[] {
    return this.notices.all;
  }

  /** ½∫u² dA. */
  get kineticEnergy(): number {
    const { u, v, spacing } = this.grid;
    return (u.reduce((sum, x, n) => sum + x * x + v[n] * v[n], 0) * spacing ** 2) / 2;
  }

  /** The largest |∇·u| of any cell. */
  get divergence(): number {
    const { grid } = this;
    const of = (n: number): number => Math.abs(grid.divergence(n, Math.floor(n / grid.nx)));
    return grid.u.reduce((most, _, n) => Math.max(most, of(n)), 0);
  }

  /** Over the whole box, with the obstacle counted as at rest. */
  get meanVelocity(): number[] {
    const { u, v } = this.grid;
    return [u, v].map((each) => each.reduce((a, b) => a + b) / each.length);
  }

  /** The momentum that the obstacle took in the last step, per time: the drag and the lift on it. */
  get obstacleForce(): number[] {
    return [...this.braking];
  }

  /** [u, v] at any point. */
  velocityAt(x: number, y: number): number[] {
    new Validator("velocityAt").numbers("x and y", [x, y]);
    return this.grid.velocityAt(x, y);
  }

  /**
   * The rows of σ = −p𝟙 + ν(∇u + ∇uᵀ), at a point two cells or more from the obstacle. The pressure is
   * without the mean gradient that `acceleration` stands for, and known up to a constant.
   */
  stressAt(x: number, y: number): number[][] {
    new Validator("stressAt").numbers("x and y", [x, y]);
    const { grid } = this;
    this.doubts.aboutStress(x, y);
    this.doubts.aboutPressure(this.stepsDone);
    const [[ux, uy], [vx, vy]] = grid.gradientAt(x, y);
    const p = grid.interpolate(PLACES.centre, (i, j) => grid.pressure[grid.at(i, j)], x, y);
    const shear = this.viscosity * (uy + vx);
    return [
      [2 * this.viscosity * ux - p, shear],
      [shear, 2 * this.viscosity * vy - p],
    ];
  }

  /** A quantity in the middle of every cell, for `heatmap` and `animateField`. */
  field(name: (typeof FIELDS)[number]): Field {
    new Validator("field").oneOf("the name", name, FIELDS);
    const { nx, ny, spacing } = this.grid;
    if (name === "pressure") this.doubts.aboutPressure(this.stepsDone);
    const values = this.grid.sample(PLACES.centre, (x, y) => {
      if (this.obstacle?.(x, y)) return NaN;
      if (name === "speed") return Math.hypot(...this.velocityAt(x, y));
      if (name === "pressure") return this.grid.pressure[this.grid.at(x / spacing, y / spacing)];
      const [[, uy], [vx]] = this.grid.gradientAt(x, y);
      return vx - uy;
    });
    return { size: [nx, ny], box: [nx * spacing, ny * spacing], values };
  }
}
