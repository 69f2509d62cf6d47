import { readFileSync } from "node:fs";
import path from "node:path";
import { asJson } from "../../system/json.js";
import type { OutputFolder } from "../../system/node/output-folder.js";
import { plainPage } from "../../system/plain-page.js";
import { escapeHtml } from "../../system/text.js";

export interface FigureEntry {
  /** Such as "05-relaxation". */
  id: string;
  lecture: string;
  caption: string;
  alt: string;
  seed: number;
  quality: string;
  style: string;
  files: string[];
  /** Of everything that went into it. */
  key: string;
}

const FILE = "manifest.json";

/** What an earlier run has listed. A manifest that someone has edited is set aside when the new one is written. */
export function readManifest(folder: OutputFolder): FigureEntry[] {
  if (!folder.isOurs(FILE)) return [];
  const { version, figures } = JSON.parse(readFileSync(path.join(folder.root, FILE), "utf8")) as {
    version: number;
    figures: FigureEntry[];
  };
  return version === 1 ? figures : [];
}

function card({ id, caption, alt, seed, files }: FigureEntry): string {
  const image =
    files.find((file) => file.endsWith(".svg")) ?? files.find((file) => file.endsWith(".png"));
  const links = files
    .map((file) => `<a href="${file}">${path.extname(file).slice(1)}</a>`)
    .join(" ");
  const picture = image ? `<img src="${image}" alt="${escapeHtml(alt)}" loading="lazy">` : "";
  return `<figure>${picture}<figcaption><b>${id}</b> ${escapeHtml(caption)} Seed ${seed}: ${links}</figcaption></figure>`;
}

/** Writes the manifest, and the page that shows all its figures. */
export function writeManifest(folder: OutputFolder, entries: FigureEntry[]): void {
  const figures = entries.toSorted((a, b) => a.lecture.localeCompare(b.lecture));
  const sections = [...new Set(figures.map(({ lecture }) => lecture))].map(
    (lecture) =>
      `<h2>${lecture}</h2>\n${figures
        .filter((each) => each.lecture === lecture)
        .map(card)
        .join("\n")}`,
  );
  folder.write({
    [FILE]: asJson({ version: 1, figures }),
    "index.html": plainPage("The course's figures", sections.join("\n")),
  });
}
