// Takes the outputs out of the lectures, as git must have them.
import { readFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { listLectures } from "#kit/course/node/folder.js";
import { parseNotebook, serializeNotebook, withoutOutputs } from "#kit/course/ipynb.js";

for (const lecture of listLectures(".")) {
  const file = `notebooks/${lecture}.ipynb`;
  await writeFileAtomic(
    file,
    serializeNotebook(withoutOutputs(parseNotebook(readFileSync(file), file))),
  );
}
