import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { transform } from "esbuild";
import { built, packageRequire, plotlyScript } from "../../system/node/paths.js";

const folderOf = (name: string): string =>
  path.dirname(packageRequire.resolve(`${name}/package.json`));

/** Everything that the pages load, by its path on the site. */
export async function assets(): Promise<Record<string, string | Buffer>> {
  const katex = path.join(folderOf("katex"), "dist");
  const fonts = readdirSync(path.join(katex, "fonts")).filter((name) => name.endsWith(".woff2"));
  const licences = ["katex", "plotly.js-dist"].map(
    (name) => `${name}\n\n${readFileSync(path.join(folderOf(name), "LICENSE"), "utf8")}`,
  );
  return {
    "assets/site.js": readFileSync(built("browser", "site.js")),
    "assets/site.css": readFileSync(built("browser", "site.css")),
    "assets/plotly.js": (await transform(readFileSync(plotlyScript()), { minify: true })).code,
    "assets/katex.css": readFileSync(path.join(katex, "katex.min.css"), "utf8").replace(
      /,url\([^)]*\) format\("(woff|truetype)"\)/g,
      "",
    ),
    ...Object.fromEntries(
      fonts.map((name) => [`assets/fonts/${name}`, readFileSync(path.join(katex, "fonts", name))]),
    ),
    "assets/licences.txt": [
      ...licences,
      readFileSync(built("lib", "rigid", "eigs.licences.txt"), "utf8"),
    ].join("\n\n"),
  };
}
