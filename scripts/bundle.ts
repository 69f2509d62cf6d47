// Bundles `parts`, which are the scripts of outputs, panels and the site and a piece of mathjs, or `lab`, JupyterLab.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";

const common = {
  bundle: true,
  minify: true,
  logLevel: "error",
  target: "es2022",
} satisfies BuildOptions;
const readJson = (file: string): unknown => JSON.parse(readFileSync(file, "utf8"));
const packageAt = (folder: string): Record<"name" | "version" | "license", string> =>
  readJson(path.join(folder, "package.json")) as Record<string, string>;

/** What JupyterLab's sources expect of webpack. */
const webpackHabits: Plugin = {
  name: "webpack-habits",
  setup(bundler) {
    bundler.onResolve({ filter: /^~/ }, ({ path: name, kind, resolveDir }) =>
      bundler.resolve(name.slice(1), { kind, resolveDir }),
    );
    // An SVG is text to a script and a data URL to a style sheet.
    bundler.onResolve({ filter: /\.svg$/ }, ({ path: name, kind, resolveDir }) =>
      kind === "url-token" && !name.startsWith("data:")
        ? { path: path.resolve(resolveDir, name), namespace: "svg-url" }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "svg-url" }, (file) => ({
      contents: readFileSync(file.path),
      loader: "dataurl",
    }));
  },
};

/** The folders of the packages that went into a bundle. */
function packagesIn(metafile: Metafile): string[] {
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => /^node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  return [...new Set(folders)].sort();
}

function licenceNotice(folder: string): string {
  const { name, version, license } = packageAt(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [
    `${name} ${version} (${license})`,
    ...files.map((file) => readFileSync(path.join(folder, file), "utf8")),
  ].join("\n\n");
}

function writeLicences(file: string, packages: string[]): void {
  writeFileSync(file, packages.map(licenceNotice).join(`\n\n${"=".repeat(80)}\n`));
}

/** The settings schemas of a package, by the id under which the page asks for them. */
function schemasOf(folder: string): { id: string; version: string; schema: unknown }[] {
  const schemas = path.join(folder, "schema");
  if (!folder.endsWith("-extension") || !existsSync(schemas)) return [];
  const { name, version } = packageAt(folder);
  return readdirSync(schemas).map((file) => ({
    id: `${name}:${path.parse(file).name}`,
    version,
    schema: readJson(path.join(schemas, file)),
  }));
}

async function lab(): Promise<void> {
  rmSync("dist/lab", { recursive: true, force: true });
  const themes = ["light", "dark"].map((shade) => `@jupyterlab/theme-${shade}-extension`);
  const fonts = [".woff", ".woff2", ".ttf", ".eot", ".otf", ".png", ".gif"];
  const { metafile } = await build({
    ...common,
    entryPoints: [
      { in: "kit/lab/browser/main.ts", out: "lab" },
      ...themes.map((theme) => ({
        in: `node_modules/${theme}/style/theme.css`,
        out: `themes/${theme}/index`,
      })),
    ],
    outdir: "dist/lab",
    metafile: true,
    plugins: [webpackHabits],
    inject: ["kit/lab/browser/process.ts"],
    loader: {
      ".svg": "text",
      ".raw.css": "text",
      ...Object.fromEntries(fonts.map((type) => [type, "file"] as const)),
    },
    // The Mermaid renderer is left out, but the Markdown parser mentions it.
    external: ["mermaid", "@mermaid-js/*"],
    define: {
      global: "globalThis",
      __dirname: '"/"',
      PACKAGE_VERSION: JSON.stringify(packageAt("node_modules/mathjax-full").version),
    },
  });
  const packages = packagesIn(metafile);
  writeFileSync("dist/lab/schemas.json", JSON.stringify(packages.flatMap(schemasOf)));
  writeLicences("dist/lab/licences.txt", packages);
}

/** The one function of mathjs that the library loads at once, without the thousand files around it. */
async function eigs(): Promise<void> {
  const outfile = "dist/lib/rigid/eigs.js";
  const entryPoints = ["lib/rigid/eigs.ts"];
  const { metafile } = await build({
    ...common,
    entryPoints,
    outfile,
    format: "esm",
    metafile: true,
  });
  writeLicences("dist/lib/rigid/eigs.licences.txt", packagesIn(metafile));
}

async function parts(): Promise<void> {
  await eigs();
  await build({
    ...common,
    entryPoints: [{ in: "kit/notebook/panel/browser/worker.ts", out: "panel-worker" }],
    outdir: "dist/browser",
    globalName: "worker",
  });
  await build({
    ...common,
    entryPoints: [{ in: "kit/publish/site/browser/main.ts", out: "site" }],
    outdir: "dist/browser",
  });
  await build({
    ...common,
    entryPoints: ["kit/notebook/**/browser/*-output.ts"],
    entryNames: "[name]",
    outdir: "dist/browser",
    globalName: "output",
  });
}

const BUNDLES: Record<string, () => Promise<void>> = { lab, parts };
await BUNDLES[process.argv[2]]();
