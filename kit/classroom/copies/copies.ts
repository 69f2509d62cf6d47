// Lists answers that are equal but for formatting, comments and names. That proves nothing, and costs no points.
import { readFileSync } from "node:fs";
import path from "node:path";
import { parseNotebook, sourceOf } from "../../course/ipynb.js";
import { listLectures } from "../../course/node/folder.js";
import { filesBelow, textOf } from "../../system/node/files.js";
import type { Examiner } from "../marking/examiner.js";
import type { MarkedWork } from "../marking/marked-work.js";
import { shapesOf, type Shape } from "./shapes.js";

/** Shorter code, of some five lines, comes out the same for people who have never met. */
const FEWEST_NODES = 60;

/** Where each function that students are given stands, by its shape. */
function handedOut(course: string): Map<string, string> {
  const scripts = ["lib", "exercises", "notebooks"]
    .flatMap((folder) => filesBelow(course, folder))
    .filter((file) => file.endsWith(".ts") && !/^exercises\/.*\/[^.]*\.ts$/.test(file))
    .map((file) => [file, textOf(path.join(course, file))]);
  const lectures = listLectures(course).map((lecture) => {
    const file = `notebooks/${lecture}.ipynb`;
    const { cells } = parseNotebook(readFileSync(path.join(course, file)), file);
    return [
      file,
      cells
        .filter((cell) => cell.cell_type === "code")
        .map(sourceOf)
        .join("\n"),
    ];
  });
  return new Map(
    [...scripts, ...lectures].flatMap(([file, code]) =>
      shapesOf(code, true).map(({ name, text }) => [text, `${name} in ${file}`]),
    ),
  );
}

const sizeOf = (shapes: Shape[]): number => shapes.reduce((sum, { size }) => sum + size, 0);

/** The sets of students who have enough code in common, each with the names of those functions. */
function groupsOf(answers: Map<string, Shape[]>): Map<string, Shape[]> {
  const owners = new Map<string, string[]>();
  for (const [label, shapes] of answers)
    for (const { text } of shapes)
      owners.set(text, [...new Set([...(owners.get(text) ?? []), label])]);
  const groups = new Map<string, Shape[]>();
  for (const labels of new Map(
    [...owners.values()].map((each) => [each.join("\n"), each]),
  ).values()) {
    const common = (answers.get(labels[0]) ?? []).filter(({ text }) =>
      labels.every((label) => owners.get(text)?.includes(label)),
    );
    if (labels.length > 1 && sizeOf(common) >= FEWEST_NODES) groups.set(labels.join(", "), common);
  }
  return groups;
}

/** For the instructor alone. */
export function copiesIn(works: MarkedWork[], examiners: Examiner[], course: string): string[] {
  const given = handedOut(course);
  return examiners.flatMap(({ exercise: { id }, starter }, n) => {
    const provided = new Set(shapesOf(starter).map(({ text }) => text));
    const answers = new Map(
      works.map(({ student, answers: files }) => [
        student.label,
        files[n].flatMap(({ text }) => shapesOf(text)).filter(({ text }) => !provided.has(text)),
      ]),
    );
    const fromCourse = [...answers].flatMap(([label, shapes]) => {
      const taken = shapes.filter(({ text, size }) => given.has(text) && size >= FEWEST_NODES / 2);
      if (sizeOf(taken) < FEWEST_NODES) return [];
      return `${id} of ${label} has code of the hand-out, but for formatting, comments and names: ${taken.map(({ text }) => given.get(text)).join(", ")}.`;
    });
    const fromEachOther = [...groupsOf(answers)].map(
      ([labels, shapes]) =>
        `${id} is the same, but for formatting, comments and names, for ${labels} (in ${shapes.map(({ name }) => name).join(", ")}).`,
    );
    return [...fromEachOther, ...fromCourse];
  });
}
