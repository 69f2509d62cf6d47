// The seam with simd/hard-spheres.ts: it lays out that program's memory, and calls its loop.
import program from "#simd/hard-spheres";
import { volume } from "../../core/box.js";
import { SimulationError } from "../../core/errors.js";
import { copyParticles, type Particles } from "../../core/state.js";
import { addresses, machines } from "../../core/webassembly.js";
import { Bodies, STRIDE } from "../bodies.js";
import { jammed, type Collision, type EventEngine, type Tally } from "./event-engine.js";
import type { ShellSizes } from "../scheduling/shells.js";

const TOTALS = ["duration", "virial", "events", "collisions", "predictions"] as const;

type Variable =
  (typeof TOTALS)[number] | "present" | "goal" | "rewound" | "first" | "second" | "approach";
type Program = Record<Variable, { value: number }> &
  Record<
    "setAxis" | "setArrays" | "begin" | "nextTime" | "advance",
    (...numbers: number[]) => number
  >;

const newMachine = machines<Program>(program);

const [AT_GOAL, LIST_FULL, JAMMED] = [1, 2, 3];
const EVENTS_AT_A_TIME = 4_096;

interface Started {
  code: Program;
  bodies: Bodies;
  /** The room in each neighbour list. */
  capacity: number;
}

/** With lists at least this long. Undefined where WebAssembly cannot run. */
function start(particles: Particles, sizes: ShellSizes, capacity: number): Started | undefined {
  const { box, count, dimension } = particles;
  const at = addresses({
    bodies: 64 * count,
    records: 64 * count,
    folds: 8 * dimension * count,
    cells: 4 * volume(sizes.cells),
    tree: 32 * count,
    lists: 4 * capacity * count + 16,
  });
  const machine = newMachine(at.end);
  if (!machine) return undefined;
  const { buffer, exports: code } = machine;
  const data = new Float64Array(buffer, at.bodies, STRIDE * count);
  const bodies = new Bodies(
    particles,
    0,
    data,
    new Float64Array(buffer, at.folds, dimension * count),
  );
  const records = new Float64Array(buffer, at.records, 8 * count);
  bodies.masses.forEach((mass, i) => (records[8 * i + 3] = 1 / mass));
  sizes.cells.forEach((cells, k) => code.setAxis(k, box[k] ?? 0, cells));
  code.setArrays(at.bodies, at.records, at.folds, at.lists, at.cells, at.tree);
  if (!code.begin(count, dimension, capacity, sizes.diameter, sizes.leeway, sizes.spacing))
    return start(particles, sizes, 2 * capacity);
  code.predictions.value = 0;
  return { code, bodies, capacity };
}

export class FastEngine implements EventEngine {
  readonly backend = "webassembly";
  private failure: SimulationError | undefined;

  /** `origin` is the time of the start. */
  static for(
    particles: Particles,
    sizes: ShellSizes,
    tally: Tally,
    origin: number,
  ): FastEngine | undefined {
    const started = start(particles, sizes, 12 * particles.dimension - 4);
    return started && new FastEngine(started, particles, sizes, tally, origin);
  }

  private constructor(
    private machine: Started,
    private readonly template: Particles,
    private readonly sizes: ShellSizes,
    readonly tally: Tally,
    private origin: number,
  ) {}

  get count(): number {
    return this.template.count;
  }

  get time(): number {
    return this.origin + this.machine.code.present.value;
  }

  get remaining(): number {
    return this.machine.code.goal.value - this.machine.code.present.value;
  }

  get isStill(): boolean {
    return this.machine.code.nextTime() === Infinity;
  }

  snapshot(target: Particles): void {
    this.machine.bodies.snapshot(this.machine.code.present.value, target);
  }

  setGoal(duration: number): void {
    if (this.failure) throw this.failure;
    this.machine.code.goal.value = this.machine.code.present.value + duration;
  }

  advance(mostCollisions: number, onCollision?: (collision: Collision) => void): boolean {
    const { code, bodies } = this.machine;
    const outcome = code.advance(
      EVENTS_AT_A_TIME,
      Math.min(mostCollisions, onCollision ? 1 : EVENTS_AT_A_TIME),
    );
    const hasCollided = code.collisions.value > 0;
    for (const name of TOTALS) {
      this.tally[name] += code[name].value;
      code[name].value = 0;
    }
    this.origin += code.rewound.value;
    code.rewound.value = 0;
    if (outcome === LIST_FULL) this.makeRoom();
    if (outcome === JAMMED)
      throw (this.failure = jammed(this.time, bodies.labels[code.first.value]));
    if (hasCollided && onCollision) {
      const [particle, partner] = [code.first, code.second].map(
        ({ value }) => bodies.labels[value],
      );
      onCollision({ time: this.time, particle, partner, speed: code.approach.value });
    }
    return outcome !== AT_GOAL;
  }

  /** Starts again from the present, with longer lists. */
  private makeRoom(): void {
    const { time, remaining } = this;
    const now = copyParticles(this.template);
    this.snapshot(now);
    const larger = start(now, this.sizes, 2 * this.machine.capacity);
    if (!larger)
      throw (this.failure = new SimulationError(
        'The neighbour lists need too much memory. Use scheduler: "lubachevsky".',
      ));
    [this.machine, this.origin] = [larger, time];
    this.setGoal(remaining);
  }
}
