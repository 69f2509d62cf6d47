// What goes back to the students: a page each, and the zip in which a platform takes them all.
import { feedbackHtml, feedbackText } from "../../checker/feedback.js";
import { fileNameOf } from "../../system/node/files.js";
import { zipOf } from "../../system/node/zip.js";
import { plainPage } from "../../system/plain-page.js";
import type { Grade } from "../adjustments/adjust.js";
import type { Feedback } from "../platforms/platform.js";
import { list } from "./html.js";

export function feedbackFor({
  label,
  notes,
  comments,
  results,
  points,
  maxPoints,
}: Grade): Feedback {
  const lines = [
    ...notes,
    ...comments,
    ...(comments.length > 0 ? [`Your grade: ${points} of ${maxPoints} points.`] : []),
  ];
  const title = `Feedback for ${label}`;
  return {
    html: plainPage(title, list(lines) + feedbackHtml(results)),
    text: [title, ...lines, "", feedbackText(results)].join("\n"),
  };
}

/** Names that differ even where letter case and punctuation do not count. */
export function feedbackFiles(grades: Grade[]): string[] {
  const taken = new Set<string>();
  return grades.map(({ label }) => {
    let name = fileNameOf(label);
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${fileNameOf(label)}-${n}`;
    taken.add(name.toLowerCase());
    return `feedback/${name}.html`;
  });
}

/** Each upload's feedback goes to all who own it, so a member's own adjustments are not in it. */
export async function feedbackZip(grades: Grade[]): Promise<Buffer | undefined> {
  const files: [string, string | Buffer][] = [];
  for (const grade of grades.filter(({ label, student }) => label === student.label)) {
    const { account, uploads } = grade.student;
    const file = await account?.platform.feedbackFile?.(uploads, feedbackFor(grade));
    if (file) files.push(file);
  }
  return files.length > 0 ? zipOf(files) : undefined;
}
