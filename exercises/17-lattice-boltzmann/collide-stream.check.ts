import type { Random } from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { C, momentOf, populationsWith } from "../d2q9.js";
import type * as Answer from "./collide-stream.js";

export function tryCollide(answer: typeof Answer, random: Random): void {
  const f = populationsWith(1.2, 0.05, -0.03).map((part) => part * random.uniform(0.8, 1.2));
  expectCollision(answer, f, random.uniform(0.55, 0.85));
}

export function expectCollision(answer: typeof Answer, f: number[], tau: number): void {
  const [rho, jx, jy] = [
    [0, 0],
    [1, 0],
    [0, 1],
  ].map(([a, b]) => momentOf(f, a, b));
  const target = populationsWith(rho, jx / rho, jy / rho);
  const towards = (share: number): number[] =>
    f.map((part, k) => (1 - share) * part + share * target[k]);
  expectClose({
    input: call("collide", f, tau),
    expected: towards(1 / tau),
    actual: answer.collide([...f], tau),
    mistakes: { "times-tau": towards(tau) },
  });
}

export const grid = <Entry>(
  nx: number,
  ny: number,
  entry: (x: number, y: number) => Entry,
): Entry[][] =>
  Array.from({ length: ny }, (_, y) => Array.from({ length: nx }, (_, x) => entry(x, y)));

/** Every population gets a number of its own, so we can see where each one ends. */
export function tryStream(answer: typeof Answer, nx: number, ny: number, solids: number): void {
  const sites = grid(nx, ny, (x, y) => C.map((_, k) => 1 + k + 9 * (x + nx * y)));
  const solid = grid(nx, ny, (x, y) => (7 * (x + nx * y)) % (nx * ny) < solids);
  const given = structuredClone(sites);
  const after = answer.stream(given, structuredClone(solid));
  expectStreamed(sites, solid, after);
  expectThat(after !== given, {
    input: `what stream returns for ${nx} × ${ny} sites`,
    expected: "a new lattice",
    actual: "the one that it was given",
  });
}

export function expectStreamed(sites: number[][][], solid: boolean[][], after: number[][][]): void {
  const [nx, ny] = [sites[0].length, sites.length];
  const label = (x: number, y: number, k: number): number => sites[y][x][k];
  const at = (x: number, y: number, k: number): unknown =>
    after?.[(y + ny) % ny]?.[(x + nx) % nx]?.[k];

  for (const [x, y] of grid(nx, ny, (x, y) => [x, y]).flat()) {
    if (solid[y][x]) continue;
    C.forEach(([cx, cy], k) => {
      const isBlocked = solid[(y + cy + ny) % ny][(x + cx + nx) % nx];
      const back = C.findIndex(([a, b]) => a === -cx && b === -cy);
      const [toX, toY, toK] = isBlocked
        ? [x, y, back]
        : [(x + cx + nx) % nx, (y + cy + ny) % ny, k];
      expectThat(at(toX, toY, toK) === label(x, y, k), {
        input: `sites[${toY}][${toX}][${toK}] after streaming on ${nx} × ${ny} sites${isBlocked ? ", next to a solid one" : ""}`,
        expected: `${label(x, y, k)}, which was in sites[${y}][${x}][${k}]`,
        actual: at(toX, toY, toK),
        mistakes: {
          backwards: !isBlocked && at(x - cx, y - cy, k) === label(x, y, k),
          "not-reversed": isBlocked && at(x, y, back) === label(x, y, back),
          "into-the-solid": isBlocked && typeof at(x, y, back) === "number",
        },
      });
    });
  }
}

export default {
  number: 2,
  title: "Collide and stream",
  forbidden: [],
  hints: [
    "A collision takes the share 1/τ of the way to the equilibrium that has the same density and velocity.",
    "For streaming, build a new lattice, and ask for each of its entries where it comes from: the site at (x − cx, y − cy).",
    "If that site is solid, take this site's own population of the opposite direction instead.",
  ],
  mistakes: {
    "times-tau": "τ is a time: a longer one relaxes less. Divide by it.",
    backwards:
      "Your populations move against their velocities. What arrives at x comes from x − c.",
    "not-reversed":
      "What comes back from a wall is the population that was heading into it, which has the opposite direction.",
    "into-the-solid":
      "That population did not come back from the solid site. It must end on its own site, reversed.",
  },
  checks: [
    {
      name: "the collision",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 4; n++) tryCollide(answer, random);
      },
    },
    {
      name: "streaming in a periodic box",
      points: 3,
      run(answer, random): void {
        tryStream(answer, random.integer(3, 6), 4, 0);
      },
    },
    {
      name: "bounce-back",
      points: 3,
      run(answer, random): void {
        tryStream(answer, 5, 4, random.integer(2, 5));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
