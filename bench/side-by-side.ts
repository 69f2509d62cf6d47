// Our engines, in a notebook's kernel and with default options, in turn with LAMMPS and Palabos.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Notebook } from "./cell.js";
import { REPEATS, withSpread } from "./median.js";
import { PRELUDE, races, type Race } from "./races.js";
import type { Table, Timing } from "./table.js";

/** The two rates in millions a second, and the relative gap in the physics. NaN where a peer is missing. */
type Outcome = Record<"ours" | "peer" | "gap", number>;
type Round = Record<string, Outcome>;

async function oneRound(all: Record<string, Race>, notebook: Notebook): Promise<Round> {
  const round: Round = {};
  for (const [name, race] of Object.entries(all)) {
    const theirs = race.peer?.();
    const mine = JSON.parse(await notebook.run(race.ours)) as Timing;
    const wanted = theirs?.value ?? race.exact;
    const gap = Math.abs(mine.value / (wanted ?? NaN) - 1);
    if (wanted !== undefined && !(gap <= race.tolerance))
      throw new Error(`${name}: we find ${mine.value}, not ${wanted}.`);
    const rate = (side?: Timing): number => (side ? race.work / side.seconds / 1e6 : NaN);
    const peer = race.yardstick ? round[race.yardstick[0]][race.yardstick[1]] : rate(theirs);
    round[name] = { ours: rate(mine), peer, gap };
  }
  return round;
}

export async function sideBySide(): Promise<Table> {
  const folder = mkdtempSync(path.join(tmpdir(), "statphys-"));
  const notebook = new Notebook();
  try {
    const all = races(folder);
    const rounds: Round[] = [];
    await notebook.run(PRELUDE);
    for (let n = 0; n < REPEATS; n++) rounds.push(await oneRound(all, notebook));
    return Object.fromEntries(Object.keys(all).map((name) => [name, summary(rounds, name)]));
  } finally {
    await notebook.stop();
    rmSync(folder, { recursive: true });
  }
}

function summary(rounds: Round[], name: string): Table[string] {
  const each = (value: (race: Outcome) => number): number[] =>
    rounds.map((round) => value(round[name]));
  const hasPeer = !Number.isNaN(rounds[0][name].peer);
  const gap = Math.max(...each((race) => race.gap));
  return {
    "ours, 10⁶/s": withSpread(each((race) => race.ours)),
    "beside, 10⁶/s": hasPeer ? withSpread(each((race) => race.peer)) : "missing",
    ratio: hasPeer ? withSpread(each((race) => race.ours / race.peer)) : "",
    "physics agrees to": Number.isNaN(gap) ? "" : gap.toExponential(0),
  };
}
