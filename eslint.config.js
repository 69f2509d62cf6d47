import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const PAGE = ["window", "document", "self", "location", "navigator", "localStorage"];

export default defineConfig(
  globalIgnores([
    "dist",
    ".build",
    "figures",
    "site",
    "grades",
    ".statphys",
    "**/.ipynb_checkpoints",
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  { files: ["**/*.js", "test/**"], languageOptions: { globals: globals.node } },
  {
    files: ["{lib,kit,notebooks,exercises,solutions,validation,bench,scripts}/**/*.ts"],
    ignores: ["**/simd/**"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: ["tsconfig.json", "tsconfig.browser.json"] } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["{kit,notebooks}/**"],
    ignores: ["**/browser/**"],
    rules: { "no-restricted-globals": ["error", ...PAGE] },
  },
  {
    files: ["lib/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...PAGE,
        "process",
        "Buffer",
        "console",
        "require",
        "fetch",
      ],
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
    files: ["exercises/**"],
    rules: {
      // A starter names its arguments, and leaves their use to the student.
      "@typescript-eslint/no-unused-vars": ["error", { args: "none" }],
    },
  },
);
