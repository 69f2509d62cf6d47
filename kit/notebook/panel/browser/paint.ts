import { LIGHT } from "../../../../lib/plot/theme.js";
import { VIEW, type Mark, type View } from "../marks.js";

type Pen = CanvasRenderingContext2D;

function paintImage(
  pen: Pen,
  { size, pixels, palette }: Mark & { kind: "image" },
  frame: View["frame"],
): void {
  const image = new ImageData(size[0], size[1]);
  image.data.fill(255);
  pixels.forEach((shade, n) => image.data.set(palette[shade], 4 * n));
  const small = new OffscreenCanvas(size[0], size[1]);
  small.getContext("2d")?.putImageData(image, 0, 0);
  pen.drawImage(small, frame.x, frame.y, frame.width, frame.height);
}

function paintText(pen: Pen, { x, y, text, anchor, upright }: Mark & { kind: "text" }): void {
  pen.save();
  pen.translate(x, y);
  if (upright) pen.rotate(-Math.PI / 2);
  Object.assign(pen, { fillStyle: LIGHT.ink, textAlign: anchor === "middle" ? "center" : anchor });
  pen.fillText(text, 0, 0);
  pen.restore();
}

function paintMark(pen: Pen, mark: Mark, frame: View["frame"]): void {
  if (mark.kind === "image") return paintImage(pen, mark, frame);
  if (mark.kind === "text") return paintText(pen, mark);
  pen.beginPath();
  if (mark.kind === "disc") pen.arc(mark.x, mark.y, mark.radius, 0, 2 * Math.PI);
  else
    for (let n = 0; n < mark.points.length; n += 2) pen.lineTo(mark.points[n], mark.points[n + 1]);
  if (mark.fill) {
    pen.fillStyle = mark.fill;
    pen.fill();
  }
  if (!mark.stroke) return;
  pen.strokeStyle = mark.stroke;
  pen.lineWidth = mark.width ?? 1;
  pen.setLineDash(mark.dash ?? []);
  pen.stroke();
}

export function paint(canvas: HTMLCanvasElement, { frame, marks, labels }: View): void {
  const zoom = Math.min(2, window.devicePixelRatio);
  Object.assign(canvas, { width: VIEW.width * zoom, height: VIEW.height * zoom }); // this also clears it
  const pen = canvas.getContext("2d") as Pen;
  pen.scale(zoom, zoom);
  Object.assign(pen, { font: VIEW.font, strokeStyle: LIGHT.ink, lineJoin: "round" });
  pen.rect(frame.x, frame.y, frame.width, frame.height);
  pen.stroke();
  pen.save();
  pen.clip();
  for (const mark of marks) paintMark(pen, mark, frame);
  pen.restore();
  for (const mark of labels) paintMark(pen, mark, frame);
}
