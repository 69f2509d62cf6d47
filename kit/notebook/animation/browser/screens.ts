import type { Flipbook } from "../flipbook.js";
import { borderOf, discsOf, OUTLINE, sizeOf, type Movie } from "../movie.js";

/** Where a player shows its frames. */
export interface Screen {
  element: HTMLElement;
  width: number;
  show: (frame: number) => void;
}

export function movieScreen(movie: Movie): Screen {
  const { width, height } = sizeOf(movie);
  const zoom = window.devicePixelRatio;
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * zoom,
    height: height * zoom,
  });
  canvas.style.cssText = `display:block;width:${width}px;max-width:100%;${borderOf(movie)}`;
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;

  function drawMark(from: { x: number; y: number }, to: { x: number; y: number }): void {
    pen.save();
    Object.assign(pen, { strokeStyle: "white", lineWidth: 2 * zoom });
    pen.stroke(new Path2D(`M${from.x} ${from.y}L${to.x} ${to.y}`));
    pen.restore();
  }

  function show(frame: number): void {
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
  }
  return { element: canvas, width, show };
}

export function flipbookScreen({ frames, width, height, caption }: Flipbook): Screen {
  const image = Object.assign(document.createElement("img"), { alt: caption });
  image.style.cssText =
    `display:block;width:${width}px;aspect-ratio:${width}/${height};max-width:100%;` +
    "border:1px solid #888;background:white";
  return { element: image, width, show: (frame) => (image.src = frames[frame]) };
}
