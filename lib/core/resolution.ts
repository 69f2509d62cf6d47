// Whether a grid in a plane is fine enough for a flow and its obstacles. Lengths are in spacings, and
// site (i, j) stands at (i + ½, j + ½).
import { wrap } from "./box.js";
import type { Region } from "./field.js";
import type { Warnings } from "./warnings.js";

/** Solid sites that hang together, and have fluid all round. */
export interface Body {
  /** The sites that it spans, along the axis where they are more. */
  length: number;
  /** One of its sites. */
  site: number[];
}

/** Solids that touch a side, or reach all round a periodic box, are walls and not bodies. */
export function bodiesIn(
  [nx, ny]: readonly number[],
  isPeriodic: readonly boolean[],
  isSolid: (i: number, j: number) => boolean,
): Body[] {
  const seen = new Uint8Array(nx * ny);
  const bodies: Body[] = [];
  for (let n = 0; n < seen.length; n++) {
    if (seen[n] || !isSolid(n % nx, Math.floor(n / nx))) continue;
    const site = [n % nx, Math.floor(n / nx)];
    const [low, high, waiting] = [[...site], [...site], [site]];
    let isWall = false;
    seen[n] = 1;
    for (let here = waiting.pop(); here; here = waiting.pop()) {
      for (const k of [0, 1])
        [low[k], high[k]] = [Math.min(low[k], here[k]), Math.max(high[k], here[k])];
      for (let m = 0; m < 9; m++) {
        const x = here[0] + (m % 3) - 1;
        const y = here[1] + Math.floor(m / 3) - 1;
        const i = wrap(x, nx);
        const j = wrap(y, ny);
        if ((i !== x && !isPeriodic[0]) || (j !== y && !isPeriodic[1])) isWall = true;
        else if (!seen[i + nx * j] && isSolid(i, j)) {
          seen[i + nx * j] = 1;
          waiting.push([x, y]);
        }
      }
    }
    const [width, height] = high.map((end, k) => end - low[k] + 1);
    if (!isWall && width < nx && height < ny)
      bodies.push({ length: Math.max(width, height), site });
  }
  return bodies;
}

/** Calls `visit` for each site of some evenly spaced rows, and then of as many columns. */
function alongLines(
  size: readonly number[],
  lines: number,
  visit: (i: number, j: number, di: number, dj: number) => void,
): void {
  for (const [di, dj] of [
    [1, 0],
    [0, 1],
  ]) {
    for (let line = 0; line < size[di]; line += Math.ceil(size[di] / lines)) {
      for (let n = 0; n < size[dj]; n++) visit(di ? n : line, di ? line : n, di, dj);
    }
  }
}

/**
 * A place where a region slips between two sites, if it does so more often than a round or a pointed
 * body grazes a row. `lines` bounds the work.
 */
export function leakIn(size: readonly number[], region: Region, lines = 256): number[] | undefined {
  const leaks: number[][] = [];
  let walls = 0;
  alongLines(size, lines, (i, j, di, dj) => {
    const at = (t: number): boolean =>
      region(wrap(i + 0.5 + t * di, size[0]), wrap(j + 0.5 + t * dj, size[1]));
    const isInside = at(0);
    if (isInside !== at(1)) walls++;
    else if (!isInside && (at(0.25) || at(0.5) || at(0.75))) leaks.push([i + 0.5, j + 0.5]);
  });
  return leaks.length > 4 + 0.1 * walls ? leaks[leaks.length >> 1] : undefined;
}

/** A few places just inside and outside a region, where it would show if the region moved. */
export function outlineOf(size: readonly number[], region: Region): number[][] {
  const pairs: number[][][] = [];
  alongLines(size, 32, (i, j, di, dj) => {
    const [x, y] = [i + 0.5, j + 0.5];
    const [nextX, nextY] = [wrap(x + di, size[0]), wrap(y + dj, size[1])];
    if (region(x, y) !== region(nextX, nextY))
      pairs.push([
        [x, y],
        [nextX, nextY],
      ]);
  });
  return pairs.filter((_, n) => n % Math.ceil(pairs.length / 15) === 0).flat();
}

/**
 * The mean k² of the waves in a periodic flow, weighted by the friction that each causes: the square of
 * the second differences over that of the first. It is 4 for a wave of two sites, and 0 for an even flow.
 */
export function roughnessOf(
  [nx, ny]: readonly number[],
  component: (i: number, j: number, k: number) => number,
): number {
  let [squares, first, second] = [0, 0, 0];
  alongLines([nx, ny], 32, (i, j, di, dj) => {
    for (let k = 0; k < 2; k++) {
      const here = component(i, j, k);
      const ahead = component((i + di) % nx, (j + dj) % ny, k) - here;
      const behind = here - component((i - di + nx) % nx, (j - dj + ny) % ny, k);
      squares += here ** 2;
      first += ahead ** 2;
      second += (ahead - behind) ** 2;
    }
  });
  return first > 1e-8 * squares ? second / first : 0;
}

const placeText = (place: number[], spacing: number): string =>
  `(${place.map((x) => Number((x * spacing).toPrecision(3))).join(", ")})`;

/** On fewer than 4 sites, the drag of a cylinder is off by up to a third. */
export function warnOfShapes(
  warnings: Warnings,
  bodies: Body[],
  leak: number[] | undefined,
  spacing = 1,
): void {
  const small = bodies.find(({ length }) => length < 4);
  if (leak) {
    warnings.give(
      "leak",
      `near ${placeText(leak, spacing)} an obstacle is thinner than the spacing of the grid, so fluid ` +
        "passes through it. Make it two spacings thick, or use a finer grid.",
    );
  } else if (small) {
    const place = placeText(
      small.site.map((n) => n + 0.5),
      spacing,
    );
    warnings.give(
      "small",
      `the obstacle at ${place} spans only ${small.length} of the grid's spacings, too few to resolve ` +
        "its shape and its drag. Use a finer grid, so that it spans at least 6.",
    );
  }
}

/** The boundary layer along a length L is about L/√Re thick, and must be at least `thinnest`. */
export function warnOfLayer(
  warnings: Warnings,
  length: number,
  speedOverViscosity: number,
  thinnest: number,
): void {
  const reynolds = length * speedOverViscosity;
  const layer = length / Math.sqrt(reynolds);
  if (!(layer < thinnest)) return;
  warnings.give(
    "layer",
    `the grid does not resolve this flow: a length of ${length} spacings has a Reynolds number of ` +
      `${Number(reynolds.toPrecision(2))} at the highest speed, so its boundary layer is only ` +
      `${layer.toPrecision(2)} of them thick. Use a finer grid, or a higher viscosity.`,
  );
}
