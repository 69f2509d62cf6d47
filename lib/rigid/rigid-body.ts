import { SimulationError } from "../core/errors.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { settable, Watch } from "../core/settable.js";
import { Validator } from "../core/validate.js";
import { warnerOf } from "../core/warnings.js";
import { angularVelocity, LARGEST_TURN, rotateFreely } from "./free-rotation.js";
import { toBody, toLab, type Quaternion } from "./quaternion.js";
import { unitQuaternion } from "./rotations.js";
import { dot, type Vector } from "./vectors.js";

export interface RigidBodyState {
  /** The principal moments of inertia, about the body's x, y and z. One is 0 for a rod. */
  moments: ArrayLike<number>;
  /** The angular velocity, along those same body axes. */
  bodySpin: ArrayLike<number>;
  /** A unit quaternion (w, x, y, z), body to lab. Default: unturned. */
  orientation?: ArrayLike<number>;
}

export interface RigidBodyOptions {
  /** The time step. A step should turn the body by well under 0.1 rad. */
  dt: number;
  /** The torque in the lab, from the orientation. Without one, the body is free. */
  torque?: (orientation: number[]) => ArrayLike<number>;
}

const FIXED = ["dt", "moments", "orientation", "angularMomentum", "spin", "bodySpin"];
const START_ANEW = "Start a new RigidBody from its moments, bodySpin and orientation.";

const QUANTITIES = ["kineticEnergy"] as const;

/**
 * One body that turns about a fixed point: a tossed racket, or with a torque, a spinning top.
 * The step is velocity Verlet's: half a kick to L, a free rotation, and half a kick.
 */
export class RigidBody {
  readonly dt: number;
  readonly moments: readonly number[];
  private readonly torque: RigidBodyOptions["torque"];
  private q: Quaternion;
  private momentum: Vector;
  private readonly watch: Watch;
  /** The last copy that was handed out of each vector, and what it held then. */
  private readonly copies = new Map<string, { copy: Vector; values: Vector }>();
  private readonly warn = warnerOf(new Validator("RigidBody"));
  private stepsDone = 0;

  constructor(start: RigidBodyState, options: RigidBodyOptions) {
    const check = new Validator("RigidBody");
    check.options(start, ["moments", "bodySpin", "orientation"]);
    check.options(options, ["dt", "torque"]);
    const { moments, bodySpin, orientation = [1, 0, 0, 0] } = start;
    const { dt, torque } = options;
    this.moments = checkMoments(check, moments);
    check.exactly("bodySpin", bodySpin, 3, "one for each axis");
    const inBody = this.moments.map((moment, k) => {
      const hasMeaning = moment > 0 || bodySpin[k] === 0;
      const wanted = "0, since a rod cannot turn about its own length";
      return moment * check.expect(hasMeaning, `bodySpin[${k}]`, bodySpin[k], wanted);
    });
    this.q = unitQuaternion(check, "orientation", orientation);
    this.momentum = toLab(this.q, inBody);
    this.dt = check.positive("dt", dt);
    this.torque = checkTorque(check, torque);
    const checkEdit = (edited: readonly number[]): unknown => checkMoments(check, edited);
    this.watch = new Watch("RigidBody", "body", { moments: this.moments }, { moments: checkEdit });
    settable(this as RigidBody, "RigidBody", {
      ...Object.fromEntries(FIXED.map((name) => [name, START_ANEW])),
      torque: (other: typeof torque) => checkTorque(check, other),
    });
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends (typeof QUANTITIES)[number] = never, Own extends string = never>(
    options: RunOptions<RigidBody, Name, Own>,
  ): Series<Name | Own> {
    for (const name of this.copies.keys()) this.checkCopy(name);
    return runSteps<RigidBody, Name, Own>(
      this,
      () => this.advance(),
      QUANTITIES,
      options,
      this.watch,
    );
  }

  private advance(): void {
    const angle = this.dt * Math.hypot(...this.omega());
    if (!(angle < LARGEST_TURN)) {
      throw new SimulationError(
        `Step ${this.step + 1} would turn the body by ${angle.toPrecision(3)} rad. ` +
          `Use a much smaller dt than ${this.dt}.`,
      );
    }
    this.kick();
    this.q = rotateFreely(this.q, this.momentum, this.moments, this.dt);
    this.kick();
    this.stepsDone++;
  }

  private kick(): void {
    if (!this.torque) return;
    const check = new Validator("RigidBody");
    const torque = this.torque([...this.q]);
    check.exactly("the torque", torque, 3, "x, y and z");
    const rod = this.moments.indexOf(0);
    const lab = Array.from(torque);
    if (rod >= 0 && Math.abs(toBody(this.q, lab)[rod]) > 1e-9 * Math.hypot(...lab)) {
      check.fail(
        "the torque twists a rod about its length, where it has no inertia. Give it some.",
      );
    }
    this.momentum = this.momentum.map((L, k) => L + (this.dt / 2) * lab[k]);
  }

  private omega(): number[] {
    this.watch.answer();
    return angularVelocity(this.q, this.momentum, this.moments);
  }

  private handOut(name: string, values: Vector): number[] {
    this.checkCopy(name);
    const copy = [...values];
    this.copies.set(name, { copy, values });
    return copy;
  }

  private checkCopy(name: string): void {
    const last = this.copies.get(name);
    if (!last?.values.some((value, k) => value !== last.copy[k])) return;
    this.warn(`${name} gives a copy, so writing into it does not move the body. ${START_ANEW}`);
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.stepsDone * this.dt;
  }

  /** A unit quaternion (w, x, y, z), body to lab. */
  get orientation(): number[] {
    return this.handOut("orientation", this.q);
  }

  /** L, in the lab. */
  get angularMomentum(): number[] {
    return this.handOut("angularMomentum", this.momentum);
  }

  /** The angular velocity ω, in the lab. */
  get spin(): number[] {
    return this.handOut("spin", this.omega());
  }

  /** ω along the body's own axes, as in Euler's equations. */
  get bodySpin(): number[] {
    return this.handOut("bodySpin", toBody(this.q, this.omega()));
  }

  /** ½L·ω. */
  get kineticEnergy(): number {
    return dot(this.momentum, this.omega()) / 2;
  }
}

function checkTorque(check: Validator, torque: RigidBodyOptions["torque"]): typeof torque {
  const isTorque = torque === undefined || typeof torque === "function";
  return check.expect(isTorque, "torque", torque, "a function of the orientation");
}

function checkMoments(check: Validator, given: ArrayLike<number>): number[] {
  check.exactly("moments", given, 3, "one for each axis");
  const moments = Array.from(given, (moment, k) => check.nonNegative(`moments[${k}]`, moment));
  const [least, middle, most] = [...moments].sort((a, b) => a - b);
  if (middle === 0 || (least === 0 && most - middle > 1e-9 * most)) {
    check.fail("only a rod has a moment of 0, and its other two are equal and positive.");
  }
  return moments;
}
