import { borderOf, discsOf, OUTLINE, sizeOf, type Movie } from "../notebook/movie.js";

/** Fills `host` with a player: a canvas, a play button, a slider and a clock. */
export function mount(host: HTMLElement, movie: Movie): void {
  const { width, height } = sizeOf(movie);
  const zoom = window.devicePixelRatio;
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * zoom,
    height: height * zoom,
  });
  canvas.style.cssText = `display:block;width:${width}px;max-width:100%;${borderOf(movie)}`;
  const button = Object.assign(document.createElement("button"), { textContent: "Play" });
  button.style.width = "5em";
  const last = movie.frames.length - 1;
  const slider = Object.assign(document.createElement("input"), {
    type: "range",
    max: String(last),
    value: "0",
    ariaLabel: "Frame",
  });
  slider.style.cssText = "flex:1;min-width:0";
  const clock = document.createElement("span");
  clock.style.minWidth = "6em";
  const controls = document.createElement("div");
  controls.style.cssText = `display:flex;gap:8px;align-items:center;margin:6px 0;max-width:${Math.max(width, 300)}px`;
  controls.append(button, slider, clock);
  host.replaceChildren(canvas, controls);

  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  let timer: number | undefined;

  function draw(): void {
    const frame = slider.valueAsNumber;
    pen.clearRect(0, 0, canvas.width, canvas.height);
    pen.strokeStyle = OUTLINE;
    for (const { x, y, radius, colour, mark } of discsOf(movie, frame, canvas.width)) {
      pen.beginPath();
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fillStyle = colour;
      pen.fill();
      if (radius > 3) pen.stroke();
      if (mark) drawMark({ x, y }, mark);
    }
    clock.textContent = movie.times
      ? `t = ${Number(movie.times[frame].toPrecision(5))}`
      : `${frame + 1} / ${last + 1}`;
  }

  function drawMark(from: { x: number; y: number }, to: { x: number; y: number }): void {
    pen.save();
    Object.assign(pen, { strokeStyle: "white", lineWidth: 2 * zoom });
    pen.stroke(new Path2D(`M${from.x} ${from.y}L${to.x} ${to.y}`));
    pen.restore();
  }

  function pause(): void {
    window.clearInterval(timer);
    timer = undefined;
    button.textContent = "Play";
  }

  function play(): void {
    if (slider.valueAsNumber === last) slider.value = "0";
    button.textContent = "Pause";
    timer = window.setInterval(() => {
      slider.stepUp();
      draw();
      if (slider.valueAsNumber === last || !host.isConnected) pause();
    }, 1000 / movie.framesPerSecond);
  }

  button.onclick = (): void => (timer === undefined ? play() : pause());
  slider.oninput = (): void => {
    pause();
    draw();
  };
  draw();
}
