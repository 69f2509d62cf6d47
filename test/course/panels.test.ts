import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadPanel, panelFiles } from "../../dist/kit/notebook/panel/node/panel-files.js";
import { Player } from "../../dist/kit/notebook/panel/player.js";
import { ROOT } from "../helpers/course.js";

const panels = [...panelFiles(ROOT)].map(([name, file]) => [name, loadPanel(file)]);

/** Where a setting is meant to end the run, and what the library then says. */
const FAILURES = {
  "01": /blew up/,
  "03": /blew up|SHAKE|bond/,
  "14": /collapse/i,
  "17": /unstable/,
};

/** One step a frame, so that the work does not depend on the computer. */
function play(player, settings, frames) {
  let reply = player.obey({ kind: "start", settings, keep: true });
  for (let n = 0; n < frames && !reply.failure; n++) reply = player.obey({ kind: "step" });
  return reply;
}

describe.each(panels)("%s", (name, panel) => {
  test("moves at its defaults, and shows a picture and a plot", () => {
    for (const { value, stops, options } of Object.values(panel.controls))
      expect(stops ?? options).toContain(value);
    const player = new Player(panel, 0);
    const [first, later] = [play(player, {}, 0), play(new Player(panel, 0), {}, 5)];
    expect(later.views.map(({ marks }) => marks.length > 0)).toEqual([true, true]);
    expect(later).not.toEqual(first);
  });

  test("goes from any setting to any other, or explains and can be reset", () => {
    const ends = Object.entries(panel.controls).map(([key, { stops, options }]) => [
      key,
      fc.constantFrom(...(options ?? [stops[0], stops.at(-1), stops[stops.length >> 1]])),
    ]);
    const player = new Player(panel, 0);
    fc.assert(
      fc.property(fc.record(Object.fromEntries(ends)), (settings) => {
        const { failure } = play(player, settings, 6);
        if (failure) expect(failure).toMatch(FAILURES[name.slice(0, 2)] ?? /^$/);
      }),
      { numRuns: 12 },
    );
    expect(player.obey({ kind: "start", settings: {}, keep: false }).failure).toBeUndefined();
  });
});

test("a number that is not finite is a failure, and never drawn", () => {
  const [, panel] = panels[0];
  const start = (settings) => ({ ...panel.start(settings), readout: () => `E = ${0 / 0}` });
  expect(play(new Player({ ...panel, start }), {}, 0).failure).toContain("left the range");
});
