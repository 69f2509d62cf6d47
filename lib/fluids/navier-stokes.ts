import { SimulationError } from "../core/errors.js";
import { checkedRegion, checkedVelocity } from "../core/field.js";
import type { Field, Region, VelocityField } from "../core/field.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { runUntilSteady, type SteadyStateOptions } from "../core/steady-state.js";
import { Validator } from "../core/validate.js";
import { PLACES, StaggeredGrid } from "./staggered-grid.js";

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
  /** Where the fluid is held at rest. */
  obstacle?: Region;
  /** The time step. At most h²/8ν; by default h²/10ν, or less if the start is fast. */
  dt?: number;
}

const QUANTITIES = ["kineticEnergy", "divergence"] as const;
const FIELDS = ["speed", "vorticity", "pressure"] as const;
const CELLS = { most: 2 ** 24, bytesEach: 100 };

/**
 * An incompressible fluid of density 1 in a periodic plane, on a staggered grid. Each step adds the
 * accelerations (Adams–Bashforth), lets the obstacle brake the fluid, and projects out the divergence.
 * It is of second order in the spacing h while the cell Reynolds number uh/ν is below about 2.
 * Harlow and Welch, Phys. Fluids 8, 2182 (1965); Chorin, Math. Comp. 22, 745 (1968).
 */
export class NavierStokes {
  readonly dt: number;
  private readonly grid: StaggeredGrid;
  private readonly viscosity: number;
  private readonly acceleration: number[];
  private readonly obstacle: Region;
  private readonly penalties: Float64Array[];
  private rates: Float64Array[];
  private earlierRates: Float64Array[];
  private readonly braking = [0, 0];
  private stepsDone = 0;

  constructor(start: FlowState, options: NavierStokesOptions) {
    const check = new Validator("NavierStokes");
    check.options(start, ["box", "size", "velocity"]);
    check.options(options, ["viscosity", "acceleration", "obstacle", "dt"]);
    const grid = (this.grid = gridFor(check, start));
    const { acceleration = [0, 0], obstacle = (): boolean => false } = options;
    this.viscosity = check.positive("viscosity", options.viscosity);
    check.exactly("acceleration", acceleration, 2, "x and y");
    this.acceleration = Array.from(acceleration);
    this.obstacle = checkedRegion(check, "obstacle", obstacle);
    this.penalties = [PLACES.u, PLACES.v].map((place) =>
      grid.penalties(place, this.obstacle, this.viscosity),
    );
    if (options.obstacle && !this.penalties.some((each) => each.includes(Infinity))) {
      check.fail(
        "the obstacle covers no point of the grid. It takes x and y in the units of the box.",
      );
    }
    [this.rates, this.earlierRates] = [0, 1].map(() => [grid.u.slice(), grid.v.slice()]);

    const velocity = checkedVelocity(check, "velocity", start.velocity ?? ((): number[] => [0, 0]));
    grid.u.set(grid.sample(PLACES.u, (x, y) => velocity(x, y)[0]));
    grid.v.set(grid.sample(PLACES.v, (x, y) => velocity(x, y)[1]));
    grid.project(Infinity);
    const longest = grid.spacing ** 2 / (8 * this.viscosity);
    this.dt = options.dt ?? Math.min(0.8 * longest, (0.2 * grid.spacing) / this.fastest());
    const wanted = `at most h²/8ν = ${longest.toPrecision(3)}, or viscosity makes the step unstable`;
    check.expect(check.positive("dt", this.dt) <= longest, "dt", this.dt, wanted);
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
      velocities: () => Float64Array.from([...u, ...v]),
    };
    runUntilSteady(flow, 2 * Math.max(nx, ny), options);
  }

  private advance(): void {
    const { grid, dt } = this;
    const { nx, ny, pressure, spacing } = grid;
    const courant = (this.fastest() * dt) / spacing;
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
      const earlier = this.stepsDone > 0 ? this.earlierRates[k] : rate;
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
    this.stepsDone++;
  }

  private fastest(): number {
    const { u, v } = this.grid;
    let most = 0;
    for (let n = 0; n < u.length; n++) most = Math.max(most, Math.abs(u[n]) + Math.abs(v[n]));
    return most;
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.stepsDone * this.dt;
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
    const { grid } = this;
    new Validator("velocityAt").numbers("x and y", [x, y]);
    return (["u", "v"] as const).map((name) =>
      grid.interpolate(PLACES[name], (i, j) => grid[name][grid.at(i, j)], x, y),
    );
  }

  /**
   * The rows of σ = −p𝟙 + ν(∇u + ∇uᵀ), at a point two cells or more from the obstacle. The pressure is
   * without the mean gradient that `acceleration` stands for, and known up to a constant.
   */
  stressAt(x: number, y: number): number[][] {
    new Validator("stressAt").numbers("x and y", [x, y]);
    const { grid } = this;
    const [[ux, uy], [vx, vy]] = this.gradientAt(x, y);
    const p = grid.interpolate(PLACES.centre, (i, j) => grid.pressure[grid.at(i, j)], x, y);
    const shear = this.viscosity * (uy + vx);
    return [
      [2 * this.viscosity * ux - p, shear],
      [shear, 2 * this.viscosity * vy - p],
    ];
  }

  private gradientAt(x: number, y: number): number[][] {
    const h = this.grid.spacing;
    const [alongX, alongY] = [
      [h / 2, 0],
      [0, h / 2],
    ].map(([dx, dy]) => {
      const behind = this.velocityAt(x - dx, y - dy);
      return this.velocityAt(x + dx, y + dy).map((u, k) => (u - behind[k]) / h);
    });
    return [0, 1].map((k) => [alongX[k], alongY[k]]);
  }

  /** A quantity in the middle of every cell, for `heatmap` and `animateField`. */
  field(name: (typeof FIELDS)[number]): Field {
    new Validator("field").oneOf("the name", name, FIELDS);
    const { nx, ny, spacing } = this.grid;
    const values = this.grid.sample(PLACES.centre, (x, y) => {
      if (this.obstacle(x, y)) return NaN;
      if (name === "speed") return Math.hypot(...this.velocityAt(x, y));
      if (name === "pressure") return this.grid.pressure[this.grid.at(x / spacing, y / spacing)];
      const [[, uy], [vx]] = this.gradientAt(x, y);
      return vx - uy;
    });
    return { size: [nx, ny], box: [nx * spacing, ny * spacing], values };
  }
}

function gridFor(check: Validator, { box, size }: FlowState): StaggeredGrid {
  check.exactly("box", box, 2, "its width and height");
  check.exactly("size", size, 2, "the cells along x and y");
  const spacings = box.map((side, k) => {
    const isPower = size[k] >= 4 && Number.isInteger(Math.log2(size[k]));
    check.expect(isPower, `size[${k}]`, size[k], "4, 8, 16, … for the Fourier transform");
    return check.positive(`box[${k}]`, side) / size[k];
  });
  if (Math.abs(spacings[0] / spacings[1] - 1) > 1e-9) {
    check.fail("the cells are not square. Give box and size the same proportions.");
  }
  check.size(size[0] * size[1], "cells", CELLS);
  return new StaggeredGrid(size[0], size[1], spacings[0]);
}
