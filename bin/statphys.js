#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout installs and builds itself, and a course folder installs itself. A package comes ready.
/** @param {string} file */
const has = (file) => existsSync(new URL(file, import.meta.url));
if (has("../scripts/setup.js")) await import("../scripts/setup.js");
else if (has("../course.json")) await import("../scripts/setup-course.js");
await import("#kit/cli/main.js");
