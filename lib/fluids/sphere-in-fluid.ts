import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { Validator } from "../core/validate.js";
import { checkedLaw, checkFluid, dragPerSpeed, magnusAxis, saffmanAxis, vector } from "./forces.js";
import type { DragLaw, Fluid } from "./forces.js";
import { solveSlip, type SlipEquation } from "./slip.js";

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
  flow?: (position: number[], time: number) => ArrayLike<number>;
  /** Default `dragCoefficient`. */
  drag?: DragLaw;
  /** A factor on `magnusForce`. Default 1, for Re ≪ 1; about 0.5 suits a ball in air. */
  magnus?: number;
  /** A factor on `shearLift`. Default 1, for Re ≪ 1. */
  lift?: number;
}

const QUANTITIES = ["x", "y", "z", "speed", "reynolds"] as const;

const combine = (a: number[], factor: number, b: number[]): number[] =>
  a.map((x, k) => x + factor * b[k]);

/**
 * A sphere under weight, buoyancy, drag, lift and a viscous torque. It drags half its volume of fluid
 * along as added mass; the history force is left out. For the slip w = v − u that makes
 *
 *   (ρ + ρ_f/2) V ẇ = (ρ − ρ_f) V (g − u̇) + drag + lift,
 *
 * where u̇ is taken along the sphere's path. Each step solves this exactly, with the coefficients of
 * its midpoint. That is of second order, and stays right as the Stokes time goes to zero.
 */
export class SphereInFluid {
  position: number[];
  velocity: number[];
  spin: number[];
  readonly dt: number;
  private readonly diameter: number;
  private readonly density: number;
  private readonly settings: Required<Omit<SphereInFluidOptions, "flow">>;
  private readonly flow: (position: number[], time: number) => number[];
  private stepsDone = 0;

  constructor(start: SphereState, options: SphereInFluidOptions) {
    const check = new Validator("SphereInFluid");
    check.options(start, ["diameter", "density", "position", "velocity", "spin"]);
    check.options(options, ["fluid", "dt", "gravity", "flow", "drag", "magnus", "lift"]);
    this.diameter = check.positive("diameter", start.diameter);
    this.density = check.positive("density", start.density);
    [this.position, this.velocity, this.spin] = (["position", "velocity", "spin"] as const).map(
      (name) => vector(check, name, start[name] ?? [0, 0, 0]),
    );
    const { flow = (): number[] => [0, 0, 0] } = options;
    check.expect(
      typeof flow === "function",
      "flow",
      flow,
      "a function (position, time) => velocity",
    );
    this.flow = (position, time): number[] => vector(check, "the flow", flow(position, time));
    this.dt = check.positive("dt", options.dt);
    this.settings = {
      fluid: checkFluid(check, options.fluid),
      dt: this.dt,
      gravity: check.nonNegative("gravity", options.gravity ?? 0),
      drag: checkedLaw(check, options.drag),
      magnus: check.nonNegative("magnus", options.magnus ?? 1),
      lift: check.nonNegative("lift", options.lift ?? 1),
    };
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends (typeof QUANTITIES)[number] = never, Own extends string = never>(
    options: RunOptions<SphereInFluid, Name, Own>,
  ): Series<Name | Own> {
    return runSteps<SphereInFluid, Name, Own>(this, () => this.advance(), QUANTITIES, options);
  }

  private advance(): void {
    const { position, time } = this;
    const { dt, gravity, fluid } = this.settings;
    const first = this.flow(position, time);
    const slip = combine(this.velocity, -1, first);
    const lightening = (this.density - fluid.density) / (this.density + fluid.density / 2);

    // The first pass finds where the step ends, and the second uses the flow there.
    let [end, last] = [position, first];
    let { velocity, spin } = this;
    for (let pass = 0; pass < 2; pass++) {
      const push = [0, 0, -gravity].map((g, k) => lightening * (g - (last[k] - first[k]) / dt));
      const vorticity = this.vorticityAt(
        position.map((x, k) => (x + end[k]) / 2),
        time + dt / 2,
      );
      const axis = this.liftAxis(this.spinAfter(dt / 2, vorticity), vorticity);
      const solved = solveSlip(this.equation(push, axis, slip), slip, dt);
      end = combine(combine(position, dt / 2, combine(first, 1, last)), 1, solved.distance);
      last = this.flow(end, time + dt);
      velocity = combine(last, 1, solved.slip);
      spin = this.spinAfter(dt, vorticity);
    }
    [this.position, this.velocity, this.spin] = [end, velocity, spin];
    this.stepsDone++;
  }

  /**
   * The drag depends on the slip at the midpoint, and that on the drag. Taking the geometric mean of
   * guess and result at least halves the error each time, where the result alone would oscillate.
   */
  private equation(push: number[], axis: number[], slip: number[]): SlipEquation {
    const { dt, fluid, drag } = this.settings;
    const rateAt = (w: number[]): number =>
      dragPerSpeed(fluid, this.diameter, Math.hypot(...w), drag) / this.inertia;
    let rate = rateAt(slip);
    for (let n = 0; n < 60; n++) {
      const found = rateAt(solveSlip({ push, rate, axis }, slip, dt / 2).slip);
      if (Math.abs(found - rate) * Math.min(dt, 1 / rate) <= 1e-12) break;
      rate = rate > 0 && found > 0 ? Math.sqrt(rate * found) : (rate + found) / 2;
    }
    return { push, rate, axis };
  }

  private liftAxis(spin: number[], vorticity: number[]): number[] {
    const { fluid, magnus, lift } = this.settings;
    const ofSpin = magnusAxis(fluid, this.diameter, combine(spin, -0.5, vorticity));
    const ofShear = saffmanAxis(fluid, this.diameter, vorticity);
    return ofSpin.map((b, k) => (magnus * b + lift * ofShear[k]) / this.inertia);
  }

  /** Under `viscousTorque` the spin relaxes to the fluid's, Ω/2, in the time ρd²/60η. */
  private spinAfter(t: number, vorticity: number[]): number[] {
    const kept = Math.exp(
      (-t * 60 * this.settings.fluid.viscosity) / (this.density * this.diameter ** 2),
    );
    return this.spin.map((w, k) => vorticity[k] / 2 + kept * (w - vorticity[k] / 2));
  }

  /** ∇ × u, from differences across the sphere. */
  private vorticityAt(position: number[], time: number): number[] {
    const slopes = position.map((_, axis) => {
      const [ahead, behind] = [0.5, -0.5].map((side) =>
        this.flow(
          position.map((x, k) => (k === axis ? x + side * this.diameter : x)),
          time,
        ),
      );
      return ahead.map((u, k) => (u - behind[k]) / this.diameter);
    });
    return slopes.map(
      (_, k) => slopes[(k + 1) % 3][(k + 2) % 3] - slopes[(k + 2) % 3][(k + 1) % 3],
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
    const { density, viscosity } = this.settings.fluid;
    const slip = combine(this.velocity, -1, this.flow(this.position, this.time));
    return (density * Math.hypot(...slip) * this.diameter) / viscosity;
  }
}
