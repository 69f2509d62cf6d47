import { VIEW } from "../marks.js";
import type { Face, Frame, Reply } from "../player.js";
import { Connection } from "./connection.js";
import { controlFor, element, type Control } from "./controls.js";
import { paint } from "./paint.js";
import { addPencil } from "./pencil.js";
import "./style.css";

const FRAME_MILLISECONDS = 1000 / 32; // a little over 30 a second, so that a late frame is made up for

/** A lecture's live simulation. Its worker starts when it is first seen, and runs only while it is in sight. */
export class LivePanel {
  private readonly connection: Connection;
  private readonly sight = new IntersectionObserver((entries) =>
    this.notice(entries.at(-1)?.isIntersecting ?? false),
  );
  private readonly controls = new Map<string, Control>();
  private readonly canvases = [0, 1].map(() =>
    element("canvas", { width: VIEW.width, height: VIEW.height, role: "img" }),
  );
  private readonly title = element("strong");
  private readonly caption = element("p");
  private readonly inputs = element("div", { className: "statphys-controls" });
  private readonly readout = element("span", { className: "statphys-readout" });
  private readonly alert = element("div", { role: "alert" });
  private readonly playButton = this.button("Play", () => this.play(!this.isPlaying));
  private isPlaying = false;
  private isInSight = false;
  private hasFailed = false;
  private animation: number | undefined;
  private due = 0;

  /** `script` is the address of the worker's. */
  constructor(
    private readonly host: HTMLElement,
    script: string,
  ) {
    this.connection = new Connection(script, (message) => this.receive(message));
    const buttons = [
      this.playButton,
      this.button("Step", () => this.step()),
      this.button("Reset", () => this.start(false)),
    ];
    const views = element(
      "div",
      { className: "statphys-views" },
      ...this.canvases.map((canvas) => element("div", {}, canvas)),
    );
    host.replaceChildren(
      this.title,
      views,
      this.alert,
      element("div", { className: "statphys-buttons" }, ...buttons, this.readout),
      this.inputs,
      this.caption,
    );
    host.classList.add("statphys-panel");
    host.role = "group";
    this.sight.observe(host);
  }

  dispose(): void {
    this.play(false);
    this.sight.disconnect();
    this.connection.close();
  }

  private button(label: string, onclick: () => void): HTMLButtonElement {
    return element("button", { type: "button", onclick }, label);
  }

  private notice(isInSight: boolean): void {
    this.isInSight = isInSight;
    if (isInSight && !this.hasFailed) this.connection.open();
    this.play(this.isPlaying);
  }

  private start(keep: boolean): void {
    const settings = Object.fromEntries(
      [...this.controls].map(([name, control]) => [name, control.value()]),
    );
    this.connection.send({ kind: "start", settings, keep });
  }

  private step(): void {
    this.play(false);
    if (!this.hasFailed) this.connection.send({ kind: "step" });
  }

  private play(isPlaying: boolean): void {
    this.isPlaying = isPlaying;
    this.playButton.textContent = isPlaying ? "Pause" : "Play";
    if (this.animation !== undefined) cancelAnimationFrame(this.animation);
    // A hidden tab gets no animation frames, so that pauses it too.
    const tick = (now: number): void => {
      if (now >= this.due && this.connection.isIdle) {
        this.due = Math.max(this.due + FRAME_MILLISECONDS, now - FRAME_MILLISECONDS);
        this.connection.send({ kind: "step" });
      }
      this.animation = requestAnimationFrame(tick);
    };
    if (isPlaying && this.isInSight && !this.hasFailed)
      this.animation = requestAnimationFrame(tick);
  }

  private receive(message: Face | Reply): void {
    if ("controls" in message) {
      if (this.controls.size === 0) this.layOut(message);
      return this.start(false);
    }
    const hadFailed = this.hasFailed;
    this.hasFailed = "failure" in message;
    if ("failure" in message) this.explain(message.failure);
    else this.show(message);
    if (this.hasFailed !== hadFailed) this.play(this.isPlaying);
  }

  private layOut({ title, caption, controls }: Face): void {
    this.host.ariaLabel = this.title.textContent = title;
    this.caption.textContent = caption;
    this.canvases[0].ariaLabel = `The simulation: ${title}`;
    this.canvases[1].ariaLabel = "Its live plot. The numbers follow the buttons.";
    for (const [name, control] of Object.entries(controls))
      this.controls.set(
        name,
        controlFor(control, () => this.start(true)),
      );
    this.inputs.append(...[...this.controls.values()].map(({ label }) => label));
  }

  private show({ views, readout, canDraw }: Frame): void {
    views.forEach((view, n) => paint(this.canvases[n], view));
    this.readout.textContent = readout;
    this.alert.replaceChildren();
    this.host.dataset.frames = String(Number(this.host.dataset.frames ?? 0) + 1);
    if (canDraw && !this.canvases[0].onkeydown)
      addPencil(
        this.canvases[0],
        (point) => this.hasFailed || this.connection.send({ kind: "draw", points: [point] }),
      );
  }

  private explain(failure: string): void {
    const restore = this.button("Reset to the defaults", () => {
      for (const control of this.controls.values()) control.restore();
      this.start(false);
      this.playButton.focus();
    });
    this.alert.replaceChildren(element("p", {}, failure), restore);
  }
}
