import { escapeHtml } from "../system/text.js";
import { sumOf, type CheckResult, type ExerciseResult, type Status } from "./results.js";

/** How to ask for a hint where the feedback is read. Graded work is past hints. */
export type HintCommand = (id: string) => string;

export const LOOKS: Record<Status, { mark: string; label: string; colour: string }> = {
  right: { mark: "✓", label: "right", colour: "#009e73" },
  wrong: { mark: "✗", label: "wrong", colour: "#d55e00" },
  throws: { mark: "✗", label: "throws", colour: "#d55e00" },
  "timed-out": { mark: "✗", label: "timed out", colour: "#d55e00" },
  "does-not-compile": { mark: "✗", label: "does not compile", colour: "#d55e00" },
  unfinished: { mark: "○", label: "unfinished", colour: "#e69f00" },
  "not-started": { mark: "○", label: "not started", colour: "#888888" },
};

const indent = (text: string, spaces: number): string => text.replace(/^/gm, " ".repeat(spaces));

export function heading({ id, title, status, points, maxPoints }: ExerciseResult): string {
  return `${LOOKS[status].mark} ${id} · ${title}: ${LOOKS[status].label}, ${points} of ${maxPoints} points`;
}

function checkLines({
  name,
  status,
  points,
  maxPoints,
  message,
  mistake,
  input,
  expected,
  actual,
}: CheckResult): string[] {
  const { mark, label } = LOOKS[status];
  const values =
    input === undefined
      ? []
      : [`input:    ${input}`, `expected: ${expected}`, `actual:   ${actual}`];
  const words = message === undefined ? [] : [mistake ? `A known mistake: ${message}` : message];
  return [
    `${mark} ${name}: ${label} (${points}/${maxPoints})`,
    ...[...values, ...words].map((line) => indent(line, 4)),
  ];
}

export function details(result: ExerciseResult, hint?: HintCommand): string {
  const { id, status, file, problem, notes = [], checks, printed } = result;
  const lines = [...notes, ...(problem ? [problem] : [])];
  if (status !== "right" && status !== "not-started") lines.push(...checks.flatMap(checkLines));
  if (printed) lines.push("It printed:", indent(printed.trimEnd(), 4));
  if (status !== "right" && hint) lines.push(`Edit and save ${file}`, `For a hint: ${hint(id)}`);
  return lines.join("\n");
}

export function total(results: ExerciseResult[]): string {
  const { points, maxPoints } = sumOf(results);
  return `Total: ${points} of ${maxPoints} points`;
}

export const HIDDEN_TRIALS =
  "Grading adds hidden trials, on other inputs that the statement allows. Answer the statement, not just these checks.";

/** Work that can still get a hint has not met the hidden trials yet. */
function closing(results: ExerciseResult[], hint?: HintCommand): string[] {
  return hint && sumOf(results).points > 0 ? [HIDDEN_TRIALS, total(results)] : [total(results)];
}

export function feedbackText(results: ExerciseResult[], hint?: HintCommand): string {
  const blocks = results.map((result) =>
    `${heading(result)}\n${indent(details(result, hint), 2)}`.trimEnd(),
  );
  return [...blocks, ...closing(results, hint)].join("\n\n");
}

export function feedbackHtml(results: ExerciseResult[], hint?: HintCommand): string {
  const blocks = results.map(
    (result) =>
      `<div style="border-left:4px solid ${LOOKS[result.status].colour};padding:2px 10px;margin:6px 0">` +
      `<strong>${escapeHtml(heading(result))}</strong>` +
      `<pre style="margin:2px 0;white-space:pre-wrap;word-break:normal">${escapeHtml(details(result, hint))}</pre></div>`,
  );
  return `<div class="statphys-check tex2jax_ignore mathjax_ignore">${blocks.join("")}<p>${closing(results, hint).join("<br>")}</p></div>`;
}
