import { LIGHT } from "../../../../lib/plot/theme.js";
import { indexedPng } from "../../node/png.js";
import { escapeHtml } from "../../../system/text.js";
import type { Panel } from "../definition.js";
import { VIEW, type Mark, type Style, type View } from "../marks.js";
import { Player } from "../player.js";

const FRAMES = 100;

const round = (value: number): number => Math.round(10 * value) / 10;

const paint = ({ fill = "none", stroke = "none", width = 1, dash }: Style): string =>
  `fill="${fill}" stroke="${stroke}" stroke-width="${width}"${dash ? ` stroke-dasharray="${dash.join()}"` : ""}`;

const rectangle = ({ x, y, width, height }: View["frame"]): string =>
  `x="${x}" y="${y}" width="${width}" height="${height}"`;

function element(mark: Mark, frame: View["frame"]): string {
  switch (mark.kind) {
    case "disc":
      return `<circle cx="${round(mark.x)}" cy="${round(mark.y)}" r="${round(mark.radius)}" ${paint(mark)}/>`;
    case "path":
      return `<polyline points="${mark.points.map(round).join()}" ${paint(mark)}/>`;
    case "text": {
      const place = `translate(${round(mark.x)} ${round(mark.y)})${mark.upright ? " rotate(-90)" : ""}`;
      return `<text transform="${place}" text-anchor="${mark.anchor}">${escapeHtml(mark.text)}</text>`;
    }
    case "image": {
      const [nx, ny] = mark.size;
      const rows = Array.from({ length: ny }, (_, j) => mark.pixels.subarray(nx * j, nx * (j + 1)));
      return `<image ${rectangle(frame)} href="data:image/png;base64,${indexedPng(rows, mark.palette).toString("base64")}"/>`;
    }
  }
}

function group({ frame, marks, labels }: View, n: number): string {
  const all = (some: Mark[]): string => some.map((mark) => element(mark, frame)).join("");
  return (
    `<g transform="translate(${n * VIEW.width})"><svg ${rectangle(frame)} viewBox="${frame.x} ${frame.y} ${frame.width} ${frame.height}">` +
    `${all(marks)}</svg><rect ${rectangle(frame)} ${paint({ stroke: LIGHT.ink })}/>${all(labels)}</g>`
  );
}

/** An SVG of a panel a moment after its start. */
export function stillOf(panel: Panel): string {
  const player = new Player(panel);
  let reply = player.obey({ kind: "start", settings: {}, keep: false });
  for (let n = 0; n < FRAMES; n++) reply = player.obey({ kind: "step" });
  if ("failure" in reply) throw new Error(reply.failure);
  const size = `width="${2 * VIEW.width}" height="${VIEW.height}"`;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${2 * VIEW.width} ${VIEW.height}" style="font:${VIEW.font}" fill="${LIGHT.ink}">` +
    `<rect ${size} fill="${LIGHT.paper}"/>${reply.views.map(group).join("")}</svg>`
  );
}
