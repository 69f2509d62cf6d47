import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { fixed, settable } from "../core/settable.js";
import { Validator } from "../core/validate.js";
import { Warnings, type WarningListener } from "../core/warnings.js";
import { checkFluid, reynoldsOf, type Fluid } from "./fluid.js";
import { checkedLaw, dragPerSpeed, magnusAxis, saffmanAxis, type DragLaw } from "./forces.js";
import { checkDrag, checkLift } from "./limits.js";
import { BETWEEN, changeAlong, checkedFlow, slopesAt, Unevenness } from "./local-flow.js";
import { vorticityOf, type FlowField } from "./local-flow.js";
import { solveSlip, withMidpointDrag } from "./slip.js";
import { spinKept } from "./spin.js";
import { combine, cross, vector } from "./vectors.js";

export interface SphereState {
  diameter: number;
  density: number;
  /** Each is [x, y, z], and zero by default. */
  position?: ArrayLike<number>;
  velocity?: ArrayLike<number>;
  spin?: ArrayLike<number>;
}

export interface SphereInFluidOptions {
  fluid: Fluid;
  /** The time step. It may be far longer than the Stokes time, but must resolve the `flow`. */
  dt: number;
  /** g, which pulls towards −z. Default 0. */
  gravity?: number;
  /** The fluid's velocity, which the sphere does not disturb. By default it is at rest. */
  flow?: FlowField;
  /** Default `dragCoefficient`. */
  drag?: DragLaw;
  /** A factor on `magnusForce`. Default 1, for Re ≪ 1; about 0.5 suits a ball in air. */
  magnus?: number;
  /** A factor on `shearLift`. Default 1, for Re ≪ 1. */
  lift?: number;
  /** Replaces the console as the place for warnings. */
  onWarning?: WarningListener;
}

const QUANTITIES = ["x", "y", "z", "speed", "reynolds"] as const;
const VECTORS = ["position", "velocity", "spin"] as const;
const FIXED = ["fluid", "dt", "gravity", "drag", "magnus", "lift", "onWarning"] as const;
const AT_REST = (): number[] => [0, 0, 0];
const check = new Validator("SphereInFluid");

/**
 * A sphere under weight, buoyancy, drag, lift and a viscous torque. The pressure that accelerates the
 * fluid acts on it too, and it drags half its volume along as added mass; the history force is left out:
 *
 *   (ρ + ρ_f/2) V v̇ = (ρ − ρ_f) V g + (3/2) ρ_f V Du/Dt + drag + lift.
 *
 * Du/Dt follows the fluid. Along the sphere's own path the flow changes by u̇ = Du/Dt + (w·∇)u, with
 * the slip w = v − u. Each step solves for w exactly, with the coefficients of its midpoint. That is of
 * second order, and stays right as the Stokes time goes to zero.
 */
export class SphereInFluid {
  position: number[];
  velocity: number[];
  spin: number[];
  diameter: number;
  density: number;
  flow: FlowField;
  readonly dt: number;
  private readonly options: SphereInFluidOptions;
  private readonly settings: Required<Omit<SphereInFluidOptions, "flow" | "onWarning">>;
  private readonly notices: Warnings;
  private readonly unevenness = new Unevenness();
  private stepsDone = 0;

  constructor(start: SphereState, options: SphereInFluidOptions) {
    check.options(start, ["diameter", "density", ...VECTORS]);
    check.options(options, [...FIXED, "flow"]);
    this.options = { ...options };
    this.diameter = check.positive("diameter", start.diameter);
    this.density = check.positive("density", start.density);
    [this.position, this.velocity, this.spin] = VECTORS.map((name) =>
      vector(check, name, start[name] ?? [0, 0, 0]),
    );
    this.flow = options.flow === undefined ? AT_REST : options.flow;
    checkedFlow(check, this.flow);
    this.dt = check.positive("dt", options.dt);
    this.settings = {
      fluid: checkFluid(check, options.fluid),
      dt: this.dt,
      gravity: check.nonNegative("gravity", options.gravity ?? 0),
      drag: checkedLaw(check, options.drag),
      magnus: check.nonNegative("magnus", options.magnus ?? 1),
      lift: check.nonNegative("lift", options.lift ?? 1),
    };
    this.notices = new Warnings(check, options.onWarning);
    const answers = {
      ...Object.fromEntries(FIXED.map((name) => [name, fixed])),
      ...Object.fromEntries([..."xyz"].map((name) => [name, "Write into position."])),
      diameter: (value: number) => check.positive("diameter", value),
      density: (value: number) => check.positive("density", value),
      flow: (value: FlowField) => checkedFlow(check, value),
      speed: "Set velocity.",
    };
    settable<SphereInFluid>(this, "SphereInFluid", answers, (text) =>
      this.notices.give(text, text),
    );
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends (typeof QUANTITIES)[number] = never, Own extends string = never>(
    options: RunOptions<SphereInFluid, Name, Own>,
  ): Series<Name | Own> {
    return runSteps<SphereInFluid, Name, Own>(this, () => this.advance(), QUANTITIES, options);
  }

  private advance(): void {
    const [position, velocity, spin] = VECTORS.map((name) => vector(check, name, this[name]));
    const { time, diameter, density, inertia } = this;
    const { dt, gravity, fluid, drag } = this.settings;
    const flow = checkedFlow(check, this.flow);
    const first = flow(position, time);
    const slip = combine(velocity, -1, first);
    const lightening = (density - fluid.density) / (density + fluid.density / 2);
    const rateAt = (speed: number): number => dragPerSpeed(fluid, diameter, speed, drag) / inertia;

    // Each pass finds where the step ends, and the next uses the flow there. Three give second order.
    let [end, last, solved] = [position, first, { slip, distance: [0, 0, 0] }];
    let slopes: number[][] = [];
    for (let left = this.flow === AT_REST ? 1 : 3; left > 0; left--) {
      const middle = position.map((x, k) => (x + end[k]) / 2);
      slopes = slopesAt((place) => flow(place, time + dt / 2), middle, diameter);
      const lag = changeAlong(slopes, solved.distance); // (w·∇)u dt
      const push = [0, 0, -gravity].map(
        (g, k) => lightening * (g - (last[k] - first[k]) / dt) - ((1 - lightening) * lag[k]) / dt,
      );
      const vorticity = vorticityOf(slopes);
      const lifts = this.liftAxes(this.spinAfter(dt / 2, spin, vorticity), vorticity);
      const axis = combine(lifts[0], 1, lifts[1]);
      const equation = withMidpointDrag({ push, axis }, rateAt, slip, dt);
      solved = solveSlip(equation, slip, dt);
      end = combine(combine(position, dt / 2, combine(first, 1, last)), 1, solved.distance);
      last = flow(end, time + dt);
      if (left === 1)
        this.checkLaws(
          combine(slip, 1, solved.slip).map((w) => w / 2),
          lifts,
          equation.rate,
        );
    }
    [this.position, this.velocity] = [end, combine(last, 1, solved.slip)];
    this.spin = this.spinAfter(dt, spin, vorticityOf(slopes));
    this.stepsDone++;
    const between = combine(position, BETWEEN, combine(end, -1, position));
    this.unevenness.add(first, flow(between, time + BETWEEN * dt), last);
    this.checkStep(slopes);
  }

  /** For Magnus's lift and for Saffman's, the b with which it accelerates the sphere by b × w. */
  private liftAxes(spin: number[], vorticity: number[]): number[][] {
    const { fluid, magnus, lift } = this.settings;
    return [
      magnusAxis(fluid, this.diameter, combine(spin, -0.5, vorticity)).map((b) => magnus * b),
      saffmanAxis(fluid, this.diameter, vorticity).map((b) => lift * b),
    ].map((axis) => axis.map((b) => b / this.inertia));
  }

  /** Under `viscousTorque` the spin relaxes to the fluid's, Ω/2; if slow, in the time ρd²/60η. */
  private spinAfter(t: number, spin: number[], vorticity: number[]): number[] {
    const { diameter, density } = this;
    const excess = combine(spin, -0.5, vorticity);
    const kept = spinKept(this.settings.fluid, { diameter, density }, Math.hypot(...excess), t);
    return excess.map((w, k) => vorticity[k] / 2 + kept * w);
  }

  /** A law that the user has chosen is not questioned; nor is a lift of under a tenth of the drag. */
  private checkLaws(slip: number[], lifts: number[][], dragRate: number): void {
    const warn = this.notices.give.bind(this.notices);
    const speed = Math.hypot(...slip);
    const reynolds = reynoldsOf(this.settings.fluid, this.diameter, speed);
    if (!this.options.drag) checkDrag(warn, reynolds);
    (["magnus", "lift"] as const).forEach((name, n) => {
      const matters = Math.hypot(...cross(lifts[n], slip)) > 0.1 * dragRate * speed;
      if (matters && this.options[name] === undefined) checkLift(warn, name, reynolds);
    });
  }

  private checkStep(slopes: number[][]): void {
    // |(∇u)²| is the square of the rate at which the flow turns or stretches a path. A plain shear has none.
    const rate = Math.sqrt(Math.hypot(...slopes.flatMap((slope) => changeAlong(slopes, slope))));
    if (rate * this.dt < 0.5 && this.unevenness.share < 0.05) return;
    this.notices.give(
      "dt",
      `dt = ${this.dt.toPrecision(3)} does not resolve the flow, which changes too much along the ` +
        "sphere's path within one step. The path is not to be trusted: use a smaller dt.",
    );
  }

  /** The mass, with the added mass. */
  private get inertia(): number {
    return (Math.PI / 6) * this.diameter ** 3 * (this.density + this.settings.fluid.density / 2);
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.stepsDone * this.settings.dt;
  }

  get warnings(): string[] {
    return this.notices.all;
  }

  get x(): number {
    return this.position[0];
  }

  get y(): number {
    return this.position[1];
  }

  get z(): number {
    return this.position[2];
  }

  get speed(): number {
    return Math.hypot(...this.velocity);
  }

  /** From the diameter, and the speed relative to the fluid. */
  get reynolds(): number {
    const slip = combine(
      this.velocity,
      -1,
      checkedFlow(check, this.flow)(this.position, this.time),
    );
    return reynoldsOf(this.settings.fluid, this.diameter, Math.hypot(...slip));
  }
}
