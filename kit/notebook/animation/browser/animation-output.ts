import type { Flipbook } from "../flipbook.js";
import type { Movie } from "../movie.js";
import { flipbookScreen, movieScreen } from "./screens.js";

/** Fills `host` with a player: a picture, a play button, a slider and a clock. */
export function mount(host: HTMLElement, movie: Movie | Flipbook): void {
  const { element, width, show } = "radii" in movie ? movieScreen(movie) : flipbookScreen(movie);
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
  host.replaceChildren(element, controls);

  let timer: number | undefined;

  function draw(): void {
    const frame = slider.valueAsNumber;
    show(frame);
    clock.textContent = movie.times
      ? `t = ${Number(movie.times[frame].toPrecision(5))}`
      : `${frame + 1} / ${last + 1}`;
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
