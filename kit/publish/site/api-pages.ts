// The API reference, from the declarations and comments that the build has written.
import ts from "@tslab/typescript-for-tslab";
import { publicDeclarations } from "../../system/node/paths.js";
import { linkTo, type Page } from "./layout.js";
import { highlighted, PageMarkdown } from "./markdown.js";

/** As it is declared, with the comments of its parts, but without what is private. */
function signatureOf(node: ts.Node): string {
  const whole = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const hidden = ts.isClassDeclaration(node)
    ? node.members.filter(
        (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private,
      )
    : [];
  return hidden
    .reduce((text, member) => text.replace(member.getFullText(), ""), whole.getText())
    .replace(/^(export )?(declare )?/, "")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

function pageOf(subpath: string, declarations: string, program: ts.Program): Page {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(
    program.getSourceFile(declarations) as ts.Node,
  ) as ts.Symbol;
  const symbols = checker
    .getExportsOfModule(module)
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
  const markdown = new PageMarkdown(subpath, () => undefined);
  const entry = (symbol: ts.Symbol): string =>
    `<h3 id="${symbol.name}">${symbol.name}</h3>` +
    markdown.render(ts.displayPartsToString(symbol.getDocumentationComment(checker))) +
    highlighted((symbol.declarations ?? []).map(signatureOf).join("\n"));
  const [values, types] = [true, false].map((isValue) =>
    symbols.filter(({ flags }) => Boolean(flags & ts.SymbolFlags.Value) === isValue),
  );
  const file = `api-${subpath.split("/")[1]}.html`;
  const index = (some: ts.Symbol[], page = ""): string =>
    `<p>${some.map(({ name }) => `<a href="${page}#${name}"><code>${name}</code></a>`).join(" ")}</p>`;
  const section = (title: string, some: ts.Symbol[]): string =>
    some.length > 0 ? `<h2>${title}</h2>${index(some)}${some.map(entry).join("\n")}` : "";
  return {
    file,
    title: subpath,
    summary: index(values, file),
    headings: [],
    body: `<h1>${subpath}</h1>${section("Functions, classes and data", values)}${section("Types", types)}`,
  };
}

/** An overview, and a page for each subpath of the package. */
export function apiPages(): Page[] {
  const modules = publicDeclarations();
  const program = ts.createProgram(
    modules.map(([, file]) => file),
    {
      noLib: true,
      types: [],
      moduleResolution: ts.ModuleResolutionKind.Node10,
    },
  );
  const pages = modules.map(([subpath, file]) => pageOf(subpath, file, program));
  const body = `<h1>API reference</h1>${pages.map((page) => `<h2>${linkTo(page)}</h2>${page.summary}`).join("\n")}`;
  return [{ file: "api.html", title: "API reference", headings: [], body }, ...pages];
}
