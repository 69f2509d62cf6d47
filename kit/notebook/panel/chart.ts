// Draws a figure from `plot` as marks, since plotly is too slow for thirty frames a second.
import type { Figure, Layout, Trace } from "../../../lib/plot/figure.js";
import { LIGHT } from "../../../lib/plot/theme.js";
import { VIEW, type Mark, type View } from "./marks.js";

const FRAME = { x: 58, y: 40, width: VIEW.width - 72, height: VIEW.height - 80 };
const DASHES: Record<string, number[]> = {
  dash: [6, 4],
  dot: [2, 3],
  dashdot: [6, 3, 2, 3],
  longdash: [10, 4],
};

interface Scale {
  place: (value: number) => number;
  ticks: number[];
}

/** About five, at multiples of 1, 2 or 5; on a logarithmic axis, at powers of ten. */
function ticksBetween(low: number, high: number, isLog: boolean): number[] {
  const rough = (high - low) / 5;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const even = decade * ([1, 2, 5].find((digit) => digit * decade >= rough) ?? 10);
  const step = isLog ? Math.max(1, Math.round(even)) : even;
  const first = Math.ceil(low / step - 1e-9);
  const ticks = Array.from(
    { length: Math.floor(high / step + 1e-9) - first + 1 },
    (_, n) => (first + n) * step,
  );
  return isLog ? ticks.map((power) => 10 ** power) : ticks;
}

function scaleOf(
  axis: Layout["xaxis"],
  values: (number | null)[],
  from: number,
  length: number,
): Scale {
  const isLog = axis.type === "log";
  const position = (value: number): number => (isLog ? Math.log10(Math.max(value, 1e-300)) : value);
  const shown = values.flatMap((value) =>
    value === null || (isLog && value <= 0) ? [] : position(value),
  );
  const [least, most] = [Math.min(...shown), Math.max(...shown)];
  const margin = 0.04 * (most - least) + 1e-9 * Math.abs(most) || 1;
  const [low, high] = (axis.range as number[] | undefined) ?? [least - margin, most + margin];
  return {
    place: (value) =>
      from + length * Math.min(9, Math.max(-9, (position(value) - low) / (high - low))),
    ticks: ticksBetween(low, high, isLog),
  };
}

function tickText(value: number): string {
  const short = Number(value.toPrecision(6));
  const isPlain = short === 0 || (Math.abs(short) >= 1e-3 && Math.abs(short) < 1e4);
  return (isPlain ? String(short) : short.toExponential().replace("+", "")).replaceAll("-", "−");
}

/** A trace's line, or its symbols, through some points. */
function marksOf(trace: Trace, points: number[][]): Mark[] {
  const { line, marker } = trace as Partial<
    Record<"line" | "marker", { color: string; dash?: string }>
  >;
  if (line)
    return [
      {
        kind: "path",
        points: points.flat(),
        stroke: line.color,
        width: 1.6,
        dash: DASHES[line.dash ?? ""],
      },
    ];
  return points.map(([x, y]) => ({ kind: "disc", x, y, radius: 2.8, fill: marker?.color }));
}

function legend(data: Trace[]): Mark[] {
  let [x, y] = [8, 10];
  return data.flatMap((trace): Mark[] => {
    const width = 34 + 6.3 * trace.name.length;
    if (x + width > VIEW.width + 8) [x, y] = [8, y + 16];
    const key = marksOf(
      trace,
      trace.line
        ? [
            [x, y],
            [x + 18, y],
          ]
        : [[x + 9, y]],
    );
    const name: Mark = { kind: "text", x: x + 22, y: y + 4, text: trace.name, anchor: "start" };
    x += width;
    return [...key, name];
  });
}

export function viewOfPlot({ data, layout: { xaxis, yaxis } }: Figure): View {
  const { x: left, y: top, width, height } = FRAME;
  const [right, bottom] = [left + width, top + height];
  const across = scaleOf(
    xaxis,
    data.flatMap(({ x }) => x),
    left,
    width,
  );
  const up = scaleOf(
    yaxis,
    data.flatMap(({ y }) => y),
    bottom,
    -height,
  );
  const grid = [
    ...across.ticks.map(across.place).map((x) => [x, top, x, bottom]),
    ...up.ticks.map(up.place).map((y) => [left, y, right, y]),
  ];
  const traces = data.flatMap((trace) =>
    marksOf(
      trace,
      trace.x.map((x, n) => [across.place(x ?? NaN), up.place(trace.y[n] ?? NaN)]),
    ),
  );
  return {
    frame: FRAME,
    marks: [
      ...grid.map((points): Mark => ({ kind: "path", points, stroke: LIGHT.grid })),
      ...traces,
    ],
    labels: [
      ...legend(data),
      ...across.ticks.map((tick): Mark => ({
        kind: "text",
        x: across.place(tick),
        y: bottom + 15,
        text: tickText(tick),
        anchor: "middle",
      })),
      ...up.ticks.map((tick): Mark => ({
        kind: "text",
        x: left - 4,
        y: up.place(tick) + 4,
        text: tickText(tick),
        anchor: "end",
      })),
      {
        kind: "text",
        x: left + width / 2,
        y: VIEW.height - 6,
        text: xaxis.title.text,
        anchor: "middle",
      },
      {
        kind: "text",
        x: 12,
        y: top + height / 2,
        text: yaxis.title.text,
        anchor: "middle",
        upright: true,
      },
    ],
  };
}
