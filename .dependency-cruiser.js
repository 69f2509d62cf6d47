// Who may import whom. docs/architecture.md draws it.

/** From the top. A part uses only those on the lines below its own. */
const LAYERS = [
  ["cli"],
  ["lab", "publish"],
  ["kernel"],
  ["notebook", "classroom"],
  ["checker"],
  ["course"],
  ["system"],
];

const TOOLS = "^(validation|bench|scripts|bin)/";
const IN_NODE = `${TOOLS}|^kit/(?!.*/browser/)(.*/node/|cli/|publish/|classroom/)`;
const IN_BROWSER = "^kit/.*/browser/";
const NODE_PACKAGES =
  "^node_modules/(?!@jupyterlab/|@lumino/|plotly.js-dist/|mathjs/|fastest-levenshtein/)";
const COURSE = "^(notebooks|exercises|solutions)/";
const PUBLIC = "^(lib/\\w+|kit/(checker|notebook/(node|panel)))/index.ts$";

/** @import { IConfiguration, IRegularForbiddenRuleType as Rule } from "dependency-cruiser" */

/** @type {(name: string, from: Rule["from"], to: Rule["to"]) => Rule} */
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

/** @type {IConfiguration} */
export default {
  forbidden: [
    forbid("no-circles", {}, { circular: true }),
    forbid("no-lost-imports", {}, { couldNotResolve: true, pathNot: "^#simd/" }),

    ...LAYERS.map((parts, n) =>
      forbid(
        "kit-uses-only-lower-parts",
        { path: `^kit/(${parts.join("|")})/` },
        {
          path: `^kit/(${LAYERS.slice(0, n + 1)
            .flat()
            .join("|")})/`,
          pathNot: "^kit/$1/",
        },
      ),
    ),
    forbid("kit-has-only-these-parts", {}, { path: `^kit/(?!(${LAYERS.flat().join("|")})/)` }),
    forbid("kit-knows-no-course", { path: "^kit/" }, { path: COURSE }),

    forbid("node-only-from-node", { pathNot: IN_NODE }, { path: [IN_NODE, NODE_PACKAGES] }),
    forbid("node-only-from-node", { pathNot: IN_NODE }, { dependencyTypes: ["core"] }),
    forbid(
      "browser-only-from-browser",
      { pathNot: IN_BROWSER },
      { path: [IN_BROWSER, "^node_modules/@(jupyterlab|lumino)/"] },
    ),

    forbid(
      "lib-stands-alone",
      { path: "^lib/" },
      { pathNot: "^(lib/|node_modules/|dist/wasm/|#simd/)" },
    ),
    forbid("core-stands-alone", { path: "^lib/core/" }, { path: "^lib/(?!core/)" }),
    forbid(
      "methods-share-only-their-index",
      { path: "^lib/(\\w+)/" },
      { path: "^lib/", pathNot: ["^lib/(core|$1)/", PUBLIC] },
    ),

    forbid(
      "course-uses-public-names",
      { path: COURSE },
      { path: "^(lib|kit|dist)/", dependencyTypesNot: ["aliased-tsconfig-paths"] },
    ),
    forbid("tools-stay-in-the-checkout", { pathNot: TOOLS }, { path: TOOLS }),
    forbid("students-get-no-solutions", { pathNot: "^solutions/" }, { path: "^solutions/" }),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    doNotFollow: { path: "^(node_modules|dist)/" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default"],
      mainFields: ["main", "types"],
    },
  },
};
