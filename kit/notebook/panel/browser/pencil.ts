import { VIEW } from "../marks.js";
import { element } from "./controls.js";

const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const STRIDE = 5;

/** Lets a pointer, or the arrow keys and the space bar, draw on a canvas. `draw` gets points of its view. */
export function addPencil(canvas: HTMLCanvasElement, draw: (point: number[]) => void): void {
  const [size, cursor] = [
    [VIEW.width, VIEW.height],
    element("span", { className: "statphys-pencil" }, "+"),
  ];
  let at = [VIEW.width / 2, VIEW.height / 2];
  function moveTo(point: number[]): void {
    at = point.map((value, k) => Math.min(size[k], Math.max(0, value)));
    Object.assign(cursor.style, {
      left: `${(100 * at[0]) / size[0]}%`,
      top: `${(100 * at[1]) / size[1]}%`,
    });
  }
  canvas.after(cursor);
  moveTo(at);
  Object.assign(canvas, {
    tabIndex: 0,
    role: "application",
    ariaLabel: "The flow. Arrow keys move the pencil, and Space draws.",
  });
  Object.assign(canvas.style, { touchAction: "none", cursor: "crosshair" });

  canvas.onpointerdown = canvas.onpointermove = (event): void => {
    if (event.buttons !== 1) return;
    const [from, to] = [
      at,
      [event.offsetX, event.offsetY].map((value) => (value * VIEW.width) / canvas.clientWidth),
    ];
    // A fast stroke has gaps between its events.
    const count =
      event.type === "pointermove"
        ? Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / STRIDE)
        : 1;
    for (let n = 1; n <= count; n++)
      draw(to.map((value, k) => from[k] + ((value - from[k]) * n) / count));
    moveTo(to);
  };
  canvas.onkeydown = (event): void => {
    if (event.key in ARROWS) moveTo(at.map((value, k) => value + STRIDE * ARROWS[event.key][k]));
    else if (event.key === " " || event.key === "Enter") draw(at);
    else return;
    event.preventDefault();
  };
}
