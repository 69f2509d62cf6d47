#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout installs and builds itself when it has to. A packed copy comes ready.
const setup = new URL("../scripts/setup.js", import.meta.url);
if (existsSync(setup)) await import(setup.href);
await import("../dist/kit/cli/main.js");
