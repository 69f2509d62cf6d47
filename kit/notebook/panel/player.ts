// Runs a panel's scenes. It is the same in a worker, in the kernel and in the tests.
import { SimulationError } from "../../../lib/core/errors.js";
import { viewOfPlot } from "./chart.js";
import { defaultsOf, type Panel, type Scene, type Settings } from "./definition.js";
import { isFinite, viewOfPicture, type View } from "./marks.js";

export type Command =
  /** `keep` goes on from the present state, where the scene can. */
  | { kind: "start"; settings: Settings; keep: boolean }
  | { kind: "step" }
  /** At points of the picture's view, in pixels. */
  | { kind: "draw"; points: number[][] };

export interface Frame {
  views: View[];
  readout: string;
  canDraw: boolean;
}

export type Reply = Frame | { failure: string };

/** The part of a panel that the page needs in order to lay it out. */
export type Face = Pick<Panel, "title" | "caption" | "controls">;

export const faceOf = ({ title, caption, controls }: Panel): Face => ({ title, caption, controls });

export class Player {
  private scene: Scene<unknown> | undefined;
  private failure = "";

  /** After `milliseconds` a frame takes no further step: a slow computer slows the physics, not the page. */
  constructor(
    private readonly panel: Panel,
    private readonly milliseconds = Infinity,
  ) {}

  obey(command: Command): Reply {
    try {
      if (command.kind === "start") {
        const earlier = command.keep ? this.scene?.state?.() : undefined;
        this.scene = this.panel.start(
          { ...defaultsOf(this.panel.controls), ...command.settings },
          earlier,
        );
      }
      if (!this.scene) return { failure: this.failure };
      if (command.kind === "step") this.advance(this.scene);
      if (command.kind === "draw") draw(this.scene, command.points);
      return frameOf(this.scene);
    } catch (error) {
      const { advice = "Change a setting, or reset." } = this.panel;
      this.scene = undefined;
      this.failure = `${advice} The simulation says: ${(error as Error).message}`;
      return { failure: this.failure };
    }
  }

  private advance(scene: Scene<unknown>): void {
    const due = performance.now() + this.milliseconds;
    for (let n = 0; n < (scene.stepsPerFrame ?? 1) && (n === 0 || performance.now() < due); n++)
      scene.step();
  }
}

function draw(scene: Scene<unknown>, points: number[][]): void {
  const { box } = scene.picture();
  const { x: left, y: top, width, height } = viewOfPicture({ box, marks: [] }).frame;
  for (const [x, y] of points)
    scene.draw?.((box[0] * (x - left)) / width, box[1] * (1 - (y - top) / height));
}

function frameOf(scene: Scene<unknown>): Frame {
  const [views, readout] = [
    [viewOfPicture(scene.picture()), viewOfPlot(scene.plot())],
    scene.readout(),
  ];
  if (
    /NaN|Infinity/.test(readout) ||
    !views.every(({ marks, labels }) => [...marks, ...labels].every(isFinite))
  )
    throw new SimulationError("The numbers have left the range that a computer can hold.");
  return { views, readout, canDraw: scene.draw !== undefined };
}
