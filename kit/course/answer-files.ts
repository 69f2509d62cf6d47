// What the name of a file among the answers says about it.

/** Code that could be run as an answer, also as Notepad saves it. */
export const SCRIPT_ENDING = /\.([cm]?[jt]s|[jt]sx)(\.txt)?$/i;

/** Code in any language that a student might have answered in. */
export const isSource = (name: string): boolean =>
  SCRIPT_ENDING.test(name) || /\.(ipynb|py|jl|m|r|c|cpp|java|f90|rs|go)$/i.test(name);

/** The course's own files, and declarations and tests, are never answers. */
export const isNoAnswer = (name: string): boolean =>
  /\.(check|hidden|mistakes|equivalents?|test|d)(\.new(-\d+)?)?\.ts(\.txt)?$/i.test(name);

/** Whether `file` is where `statphys update` puts a new starter beside the answer `name`. */
export const isNewVersion = (file: string, name: string): boolean =>
  file.startsWith(name) && /^\.new(-\d+)?\.ts$/.test(file.slice(name.length));

/** The paths from which a script imports, where they are relative. */
export const importsOf = (text: string): string[] =>
  Array.from(
    text.matchAll(/\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g),
    (match) => match[1],
  );

/** The names that a script exports, as far as its text tells without parsing it. */
export function exportsOf(text: string): string[] {
  const declared =
    /^[ \t]*export\s+(?:async\s+)?(?:function\b\*?|const|let|var|class)\s*([\w$]+)/gm;
  const listed = /^[ \t]*(?:export|module\.exports\s*=)\s*\{([^{}]*)\}/gm;
  return [
    ...Array.from(text.matchAll(declared), (match) => match[1]),
    ...[...text.matchAll(listed)].flatMap((match) => match[1].match(/[\w$]+(?=\s*(,|$))/g) ?? []),
  ];
}

export const COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g;
