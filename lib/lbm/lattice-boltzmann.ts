import type { SimulationError } from "../core/errors.js";
import { checkedVelocity, type Field } from "../core/field.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { fixed, settable, Watch } from "../core/settable.js";
import { runUntilSteady, type SteadyStateOptions } from "../core/steady-state.js";
import { Validator } from "../core/validate.js";
import { checkBackend, type Backend } from "../core/webassembly.js";
import { Warnings } from "../core/warnings.js";
import { SOUND_SPEED } from "./d2q9.js";
import { Doubts } from "./doubts.js";
import { FreeDisk, type DiskState } from "./free-disk.js";
import { fastCollision } from "./fast-collide.js";
import { Grid } from "./grid.js";
import { instability } from "./instability.js";
import { ObstacleWall, type Load } from "./obstacle.js";
import { FIELDS, Probe } from "./probe.js";
import { checkSize, OPTIONS, ratesOf } from "./settings.js";
import { checkSpeed } from "./speed-limit.js";
import type { LatticeBoltzmannOptions, LatticeState } from "./settings.js";
import { SideLinks } from "./side-links.js";
import { edgesOf, rememberSides, type Edge } from "./sides.js";
import { collide } from "./collide.js";

const QUANTITIES = ["mass", "kineticEnergy", "mach"] as const;

const ANEW = `${fixed} To go on from this flow, start it with velocityAt and densityAt.`;

/** The names that `run` can record. Each is also a property of the simulation. */
export type LatticeBoltzmannQuantity = (typeof QUANTITIES)[number];

/**
 * A nearly incompressible fluid in a plane, on the D2Q9 lattice. Everything is in lattice units: the
 * spacing, the time step and the usual density are 1, and the pressure is ρ/3. Errors go as the square
 * of the spacing and of the Mach number.
 */
export class LatticeBoltzmann {
  readonly size: readonly number[];
  /** ν = (τ − ½)/3. */
  readonly viscosity: number;
  /** The one that is in use. */
  readonly backend: Backend;
  private readonly options: LatticeBoltzmannOptions;
  private readonly grid: Grid;
  private readonly collide: () => number;
  private readonly edges: Edge[];
  private readonly sides: SideLinks;
  private readonly walls: ObstacleWall[];
  private readonly freeDisk: FreeDisk | undefined;
  private readonly probe: Probe;
  private readonly notices: Warnings;
  private readonly doubts: Doubts;
  private readonly watch: Watch;
  private readonly areSidesSame: () => boolean;
  private failure: SimulationError | undefined;
  private fastest = 0;
  private stepsDone = 0;

  constructor(start: LatticeState, options: LatticeBoltzmannOptions) {
    const check = new Validator("LatticeBoltzmann");
    check.options(start, ["size", "velocity", "density"]);
    check.options(options, OPTIONS);
    const { tau, acceleration = [0, 0], obstacles = [], disk } = options;
    checkSize(check, start.size, obstacles);
    check.exactly("acceleration", acceleration, 2, "x and y");
    this.options = { ...options };
    const rates = ratesOf(check, options);
    this.edges = edgesOf(check, options.sides);
    this.notices = new Warnings(check, options.onWarning);
    this.size = [...start.size];
    this.viscosity = (tau - 0.5) / 3;

    const [nx, ny] = start.size;
    const fast =
      checkBackend(check, options.backend) === "webassembly" ? fastCollision(nx, ny) : undefined;
    this.backend = fast ? "webassembly" : "typescript";
    const grid = (this.grid = new Grid(nx, ny, Array.from(acceleration), fast?.populations));
    this.walls = obstacles.map((obstacle, n) => new ObstacleWall(check, grid, obstacle, n));
    for (const wall of this.walls) wall.connect(this.edges);
    const runs = grid.runs();
    this.collide = fast?.prepare(grid, runs, rates) ?? ((): number => collide(grid, runs, rates));
    if (runs.length === 0) check.fail("the obstacles cover every site. A shape is true inside.");
    this.sides = new SideLinks(grid, this.edges);
    if (!this.sides.hasOutlet && Math.abs(this.sides.inflow) > 1e-9) {
      check.fail(
        'fluid passes through a side, but the box is closed. Make another side an "outlet".',
      );
    }
    this.freeDisk =
      disk === undefined ? undefined : new FreeDisk(check, grid, this.edges, this.notices, disk);
    this.probe = new Probe(grid, this.edges, this.walls);
    this.fill(check, start);
    this.doubts = new Doubts(this.notices, grid, this.edges, this.walls, this.options);
    const speeds = [this.fastest, this.sides.fastest, ...this.walls.map((wall) => wall.fastest)];
    this.doubts.aboutFlow(0, Math.max(...speeds));

    const warn = (text: string): void => this.notices.give(text, text);
    this.areSidesSame = rememberSides(this.edges, this.size);
    this.watch = new Watch("LatticeBoltzmann", "lattice", { size: this.size }, {}, warn);
    const names = [...OPTIONS, "size", "viscosity", "velocity", "density"];
    const disks = { disk: "Write into its centre, velocity or spin." };
    const answers = { ...Object.fromEntries(names.map((name) => [name, ANEW])), ...disks };
    settable<LatticeBoltzmann>(this, "LatticeBoltzmann", answers, warn);
  }

  private fill(
    check: Validator,
    { velocity = () => [0, 0], density = () => 1 }: LatticeState,
  ): void {
    const velocityAt = checkedVelocity(check, "velocity", velocity);
    check.expect(typeof density === "function", "density", density, "a function (x, y) => number");
    this.grid.forEachFluid((site, i, j) => {
      const [flow, rho] = [velocityAt(i + 0.5, j + 0.5), density(i + 0.5, j + 0.5)];
      if (!(rho > 0.5 && rho < 2))
        check.expect(false, "the density", rho, "near 1, in lattice units");
      this.grid.addEquilibrium(site, rho, flow[0], flow[1]);
      this.fastest = Math.max(this.fastest, Math.sqrt(flow[0] ** 2 + flow[1] ** 2));
    });
    checkSpeed(check, "the velocity", this.fastest);
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends LatticeBoltzmannQuantity = never, Own extends string = never>(
    options: RunOptions<LatticeBoltzmann, Name, Own>,
  ): Series<Name | Own> {
    this.answerChanges();
    return runSteps<LatticeBoltzmann, Name, Own>(this, () => this.advance(), QUANTITIES, options);
  }

  /** Runs until the flow no longer changes. */
  runToSteadyState(options?: SteadyStateOptions): void {
    this.answerChanges();
    const { grid } = this;
    const velocities = (): Float64Array => {
      const all = new Float64Array(2 * grid.sites);
      grid.forEachFluid((site) => {
        for (const k of [0, 1]) all[2 * site + k] = grid.velocity(site, k);
      });
      return all;
    };
    runUntilSteady(
      { advance: () => this.advance(), velocities },
      4 * Math.max(...this.size),
      options,
    );
  }

  private advance(): void {
    if (this.failure) throw this.failure;
    this.freeDisk?.takeBack();
    this.sides.apply();
    for (const wall of this.walls) wall.apply();
    this.grid.stream();
    this.fastest = Math.sqrt(this.collide());
    this.stepsDone++;
    if (this.fastest >= SOUND_SPEED) {
      this.failure = instability(this.grid, this.step, this.options);
      throw this.failure;
    }
    this.doubts.aboutFlow(this.stepsDone, this.fastest);
    this.freeDisk?.advance(this.stepsDone);
    if (this.stepsDone % 256 === 0) this.answerChanges();
  }

  private answerChanges(): void {
    this.watch.answer();
    if (this.areSidesSame() && this.walls.every((wall) => wall.isInPlace())) return;
    const change =
      "the velocity of a side or the shape of an obstacle has changed, but is read only once";
    this.notices.give("changed", `${change}. ${ANEW}`);
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.stepsDone;
  }

  get warnings(): string[] {
    return this.notices.all;
  }

  /** Σρ over the fluid. It is conserved to rounding, unless the box has an outlet. */
  get mass(): number {
    let [excess, count] = [0, 0]; // adding up the small parts loses no digits
    this.grid.forEachFluid((site) => {
      excess += this.grid.density(site) - 1;
      count++;
    });
    return count + excess;
  }

  /** ½Σρu². */
  get kineticEnergy(): number {
    const { grid } = this;
    let sum = 0;
    grid.forEachFluid(
      (n) => (sum += grid.density(n) * (grid.velocity(n, 0) ** 2 + grid.velocity(n, 1) ** 2)),
    );
    return sum / 2;
  }

  /** Over the whole box, with solid sites counted as at rest. */
  get meanVelocity(): number[] {
    const { grid } = this;
    return [0, 1].map((k) => {
      let sum = 0;
      grid.forEachFluid((site) => (sum += grid.velocity(site, k)));
      return sum / (grid.nx * grid.ny);
    });
  }

  /** The highest speed, over that of sound. */
  get mach(): number {
    return this.fastest / SOUND_SPEED;
  }

  /** The force and the torque on each obstacle, by momentum exchange. */
  get loads(): Load[] {
    return this.walls.map(({ load }) => ({ ...load, force: [...load.force] }));
  }

  /** What you write into it before the next step takes effect. */
  get disk(): DiskState {
    const disk =
      this.freeDisk ?? new Validator("disk").fail('this flow has none. Give it the option "disk".');
    return disk.lend();
  }

  /** [u, v] at any point of the box, interpolated. */
  velocityAt(x: number, y: number): number[] {
    this.checkPlace(new Validator("velocityAt"), [x, y]);
    return this.probe.velocityAt(x, y);
  }

  densityAt(x: number, y: number): number {
    const check = new Validator("densityAt");
    this.checkPlace(check, [x, y]);
    return this.probe.densityAt(x, y) ?? check.fail(`(${x}, ${y}) is inside an obstacle.`);
  }

  private checkPlace(check: Validator, place: number[]): void {
    place.forEach((value, k) => {
      const isInside = this.edges[2 * k] === "periodic" || (value >= 0 && value <= this.size[k]);
      check.expect(isInside, "xy"[k], check.finite("xy"[k], value), `from 0 to ${this.size[k]}`);
    });
  }

  /** A quantity at every site, for `heatmap` and `animateField`. */
  field(name: (typeof FIELDS)[number]): Field {
    return this.probe.field(new Validator("field").oneOf("the name", name, FIELDS));
  }
}
