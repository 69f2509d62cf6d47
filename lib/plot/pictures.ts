// Layers that show a piece of the plane. A plot with one of them has equal scales on its two axes.
import { wrap } from "../core/box.js";
import { checkField, type Field } from "../core/field.js";
import type { Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import { colourScale } from "./colour-scale.js";
import type { Trace } from "./figure.js";
import { style, type Layer, type LayerOptions } from "./layers.js";
import { literal } from "./text.js";
import { PALETTE } from "./theme.js";

export interface HeatmapOptions {
  /** The title of the colour bar. */
  name: string;
  /** The values at the ends of the colour bar. One that is centred on 0 gets two colours. */
  range?: readonly number[];
}

const CELLS = { most: 2 ** 24, bytesEach: 100 };
const DISKS = { most: 5e5, bytesEach: 3000 };

/**
 * Five digits are more than an eye or a screen resolves, and keep the notebook small. A value that
 * is larger than the `detail` to be seen in it, as a density of 1.000001 is, keeps as many more.
 */
function short(value: number, detail: number): number | null {
  if (!Number.isFinite(value)) return null;
  const more = Math.floor(Math.log10(Math.abs(value) / detail)) || 0;
  return Number(value.toPrecision(Math.min(17, 5 + Math.max(0, more))));
}

/** A field in colour, with its obstacles in grey. */
export function heatmap(field: Field, options: HeatmapOptions): Layer {
  const check = new Validator("heatmap");
  checkField(check, "the first argument", field);
  check.options(options, ["name", "range"]);
  const name = check.text("name", options.name);
  field.size.forEach((cells, k) => check.integer(`size[${k}]`, cells, 1));
  check.size(field.values.length, "cells", CELLS, "Draw a coarser field.");
  const { low, high, colours } = colourScale(check, [field], options.range);
  const [x, y] = field.size.map((cells, k) =>
    Array.from({ length: cells }, (_, n) => ((n + 0.5) * field.box[k]) / cells),
  );
  const rows = (of: (value: number) => number | null): (number | null)[][] =>
    y.map((_, j) => Array.from(field.values.subarray(j * x.length, (j + 1) * x.length), of));
  const traces: Trace[] = [
    {
      type: "heatmap",
      name,
      x,
      y,
      z: rows((value) =>
        short(
          Math.abs(value) === Infinity ? Math.min(high, Math.max(low, value)) : value,
          high - low,
        ),
      ),
      zmin: low,
      zmax: high,
      colorscale: colours.map((colour, n) => [n / (colours.length - 1), colour]),
      colorbar: {
        title: { text: literal(name), side: "right" },
        thickness: 14,
        exponentformat: "power",
      },
      hoverongaps: false,
    },
  ];
  if (field.values.some(Number.isNaN)) {
    const z = rows((value) => (Number.isNaN(value) ? 1 : null));
    const colorscale = [0, 1].map((end) => [end, "#777777"]);
    traces.push({
      type: "heatmap",
      name: "obstacle",
      x,
      y,
      z,
      colorscale,
      showscale: false,
      hoverinfo: "skip",
    });
  }
  return { kind: "picture", name, traces };
}

/** The outlines of disks in a plane. */
export function discs(particles: Particles, options: LayerOptions): Layer {
  const check = new Validator("discs");
  check.expect(particles?.dimension === 2, "the first argument", particles, "particles in a plane");
  check.options(options, ["name", "colour"]);
  const { name, colour = 5 } = style(check, options);
  const { box, walls, positions, radii } = particles;
  check.size(radii.length, "disks", DISKS);
  check.numbers("positions", positions);
  const [x, y] = [Math.cos, Math.sin].map((part, k) =>
    Array.from(radii).flatMap((radius, i) => {
      const centre = walls[k] ? positions[2 * i + k] : wrap(positions[2 * i + k], box[k]);
      const ring = Array.from({ length: 25 }, (_, n) =>
        short(centre + radius * part((n * Math.PI) / 12), 100 * radius),
      );
      return [...ring, null];
    }),
  );
  const line = { color: PALETTE[colour], width: 1 };
  return {
    kind: "picture",
    name,
    traces: [{ type: "scatter", mode: "lines", name, x, y, line, hoverinfo: "skip" }],
  };
}

export interface Link {
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  weight: number;
}

const WIDTHS = 8;

/** Lines in a plane whose widths are in proportion to their weights, such as the forces in a pile. */
export function network(links: readonly Link[], options: LayerOptions): Layer {
  const check = new Validator("network");
  const isList = Array.isArray(links) && links.length > 0;
  check.expect(isList, "the first argument", links, "a list of { from, to, weight }");
  check.options(options, ["name", "colour"]);
  const { name, colour = 1 } = style(check, options);
  links.forEach((link, n) => {
    check.nonNegative(`the weight of link ${n}`, link?.weight);
    for (const end of ["from", "to"] as const)
      check.exactly(`${end} of link ${n}`, link[end], 2, "x and y");
  });
  const heaviest = links.reduce((most, { weight }) => Math.max(most, weight), 0);
  // A trace has one width, so the links are sorted into a few classes.
  const traces = Array.from({ length: WIDTHS }, (_, level): Trace => {
    const own = links.filter(({ weight }) => Math.ceil(WIDTHS * (weight / heaviest)) === level + 1);
    const [x, y] = [0, 1].map((k) =>
      own.flatMap(({ from, to }) => {
        const detail = 100 * Math.hypot(to[0] - from[0], to[1] - from[1]);
        return [short(from[k], detail), short(to[k], detail), null];
      }),
    );
    const line = { color: PALETTE[colour], width: 0.8 * (level + 0.5) };
    return {
      type: "scatter",
      mode: "lines",
      name,
      x,
      y,
      line,
      legendgroup: name,
      showlegend: level === WIDTHS - 1,
    };
  });
  return { kind: "picture", name, traces: traces.filter(({ x }) => x.length > 0) };
}
