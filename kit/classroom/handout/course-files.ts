// The few files at the top of a course folder.
import { asJson } from "../../system/json.js";
import { KIT } from "./manifest.js";

const README = `# Computational statistical physics

You need [Node](https://nodejs.org) 20.19 or later. In this folder:

\`\`\`sh
npm start                   # opens the course; the first time, it installs for a minute
npx statphys check 05       # checks your answers to lecture 05
npx statphys submit         # writes the zip that you hand in
npx statphys update new.zip # brings in new material, and keeps your work
\`\`\`

Begin with \`notebooks/00-getting-started.ipynb\`. Your answers go in \`exercises/\`.
The simulations' source is in \`${KIT}/lib\`, and there is a [manual](${KIT}/docs/students.md).
`;

export function courseFiles(overrides: unknown): Record<string, string> {
  const command = `${KIT}/bin/statphys.js`;
  return {
    "README.md": README,
    ".gitignore": "node_modules/\n.ipynb_checkpoints/\n.statphys/\n/figures/\n/submission-*.zip\n",
    "package.json": asJson({
      name: "statphys-course",
      private: true,
      type: "module",
      // With this, `npx statphys` means our command even before the install, and never asks a registry.
      bin: { statphys: command },
      scripts: { start: `node ${command} lab`, figures: `node ${command} figures` },
      dependencies: { statphys: `file:${KIT}` },
      overrides,
    }),
    "tsconfig.json": asJson({
      compilerOptions: {
        target: "es2022",
        lib: ["es2023"],
        module: "nodenext",
        strict: true,
        noEmit: true,
        skipLibCheck: true,
      },
      include: ["exercises", "notebooks/panels"],
    }),
  };
}
