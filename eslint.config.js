import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const forbidImports = (...patterns) => ({
  "no-restricted-imports": [
    "error",
    { patterns: patterns.map(([regex, message]) => ({ regex, message })) },
  ],
});

const PORTABLE = [
  "^(?!\\.|fastest-levenshtein$|mathjs$|#simd/)",
  "lib/ runs in browsers too: import nothing of Node's.",
];
const NOT_THE_KIT = ["^\\.\\./\\.\\./", "lib/ imports nothing outside lib/."];

export default defineConfig(
  globalIgnores(["dist", "figures", "site", "grades", ".statphys", "**/.ipynb_checkpoints"]),
  js.configs.recommended,
  ts.configs.recommended,
  { files: ["**/*.js", "test/**"], languageOptions: { globals: globals.node } },
  {
    files: ["{lib,kit,exercises,solutions}/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["lib/**"],
    rules: {
      ...forbidImports(PORTABLE, NOT_THE_KIT, [
        "^\\.\\./(?!core/|\\w+/index\\.js$)",
        "The folders of lib/ share core/, not each other's insides.",
      ]),
      "no-restricted-globals": ["error", "process", "Buffer", "console", "require", "fetch"],
      "no-restricted-properties": [
        "error",
        {
          object: "Math",
          property: "random",
          message: "Randomness comes from a seed: use Random.",
        },
      ],
    },
  },
  {
    files: ["lib/core/**"],
    rules: forbidImports(PORTABLE, ["^\\.\\./", "core/ depends on nothing."]),
  },
  {
    files: ["{exercises,solutions}/**"],
    rules: forbidImports(["/(lib|kit|dist)/", "Use the public names, such as statphys/md."]),
  },
  {
    files: ["exercises/**"],
    rules: {
      ...forbidImports([
        "/(lib|kit|dist|solutions)/",
        "Use the public names, such as statphys/md.",
      ]),
      // A starter names its arguments, and leaves their use to the student.
      "@typescript-eslint/no-unused-vars": ["error", { args: "none" }],
    },
  },
);
