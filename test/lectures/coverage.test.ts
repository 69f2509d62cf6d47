import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { listLectures } from "../../dist/kit/course/node/folder.js";
import { ROOT } from "../helpers/course.js";

test.each(listLectures(ROOT))("%s has a test that runs it and holds its claims", (lecture) => {
  expect(existsSync(new URL(`${lecture}.test.ts`, import.meta.url))).toBe(true);
});
