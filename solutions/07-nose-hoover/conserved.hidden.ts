import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { tryConserved } from "../../exercises/07-nose-hoover/conserved.check.js";
import type * as Answer from "./conserved.js";

export default {
  "is flat in a sound run"(answer, random): void {
    for (const samples of [1, 2, 3, 5001])
      tryConserved(answer, { f: 9, offset: -2, samples }, random);
    for (const offset of [0, 1e-4, -3]) tryConserved(answer, { f: 9, offset, swing: 0 }, random);
    for (const second of [1e-6, 1e6])
      for (const T of [1e-8, 1e4]) tryConserved(answer, { f: 30, offset: 1, T, second }, random);
  },
  "shows the drift of a bad one"(answer, random): void {
    for (const f of [1, 2, 765])
      tryConserved(
        answer,
        { f, drift: random.uniform(-9, 9), offset: random.uniform(-1, 1) },
        random,
      );
    tryConserved(answer, { f: 1, drift: 0.01 }, random);
  },
  "the mass for a period"(answer): void {
    for (const [period, f, T] of [
      [1e-4, 1, 1e-3],
      [1, 2, 300],
      [1e4, 3e5, 0.5],
    ]) {
      const expected = (f * T * period ** 2) / (2 * Math.PI ** 2);
      expectClose({
        input: call("massFor", period, f, T),
        expected,
        actual: answer.massFor(period, f, T),
        tolerance: 0.01 * expected,
      });
    }
  },
} satisfies HiddenChecks<typeof Answer>;
