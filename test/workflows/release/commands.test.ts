// Whatever could be typed after `statphys` in the release can be typed today, and means the same.
import { expect, test } from "vitest";
import { ROOT } from "../../helpers/course.js";
import { command, read, RELEASE } from "../../helpers/release.js";

/** What a command takes, by its --help. */
async function usageOf(root, words) {
  const help = (await command(root, [...words, "--help"])).replace(/\n {4,}/g, " ");
  const entries = (title) =>
    new RegExp(`^${title}:\n((?:  .*\n)+)`, "m").exec(help)?.[1].match(/\S.*/g) ?? [];
  const flags = entries("Options").flatMap((entry) => {
    const [term] = entry.split("  ");
    const flag = {
      takesValue: term.includes("<"),
      choices: /choices: (".*?")(?:, default|\))/.exec(entry)?.[1].split(", ") ?? [],
      default: /default: (.*)\)$/.exec(entry)?.[1],
    };
    return term.match(/(?<!\S)-[\w-]+/g).map((name) => [name, flag]);
  });
  const args = help.split("\n")[0].match(/<.*?>|\[(?!options|command).*?\]/g) ?? [];
  return {
    commands: entries("Commands").flatMap((entry) => /^(?!help\b)[\w-]+/.exec(entry) ?? []),
    flags: Object.fromEntries(flags),
    fewestArguments: args.filter((arg) => arg.startsWith("<")).length,
    mostArguments: args.join().includes("...") ? Infinity : args.length,
  };
}

test("every command takes the arguments, flags and choices that it did, with the same defaults", async () => {
  const [commands, flags] = [[[]], []];
  for (const words of commands) {
    const [before, after] = [await usageOf(RELEASE, words), await usageOf(ROOT, words)];
    const name = ["statphys", ...words].join(" ");
    expect(after.commands, name).toEqual(expect.arrayContaining(before.commands));
    expect(after.fewestArguments, name).toBeLessThanOrEqual(before.fewestArguments);
    expect(after.mostArguments, name).toBeGreaterThanOrEqual(before.mostArguments);
    for (const [flag, { choices, ...rest }] of Object.entries(before.flags)) {
      expect(after.flags[flag], `${name} ${flag}`).toEqual({
        ...rest,
        default: rest.default ?? after.flags[flag]?.default,
        choices: expect.arrayContaining(choices),
      });
      flags.push([name, flag, ...choices, rest.default].join(" ").trim());
    }
    commands.push(...before.commands.map((each) => [...words, each]));
  }
  expect(flags).toContain("statphys kernel install --prefix");
  expect(flags).toContain('statphys grade --ambiguous "lowest" "highest" "lowest"');
});

test("package.json has the command at its path, and every script", () => {
  const [before, after] = [RELEASE, ROOT].map((root) => JSON.parse(read(root, "package.json")));
  expect(after.bin).toMatchObject(before.bin);
  expect(Object.keys(after.scripts)).toEqual(expect.arrayContaining(Object.keys(before.scripts)));
});
