import { InputError } from "../../../lib/core/errors.js";
import type { Figure } from "../../../lib/plot/index.js";
import { digest, digestOfFolders } from "../../system/node/files.js";
import type { Notebook } from "../../course/ipynb.js";
import type { OutputFolder } from "../../system/node/output-folder.js";
import { built } from "../../system/node/paths.js";
import { LectureRun } from "../runner/lecture-run.js";
import { plotsIn } from "../runner/plots.js";
import { figureName, type FigureJob } from "./catalogue.js";
import { figureCsv } from "./csv.js";
import { readManifest, writeManifest, type FigureEntry } from "./manifest.js";
import type { Painter } from "./painter.js";
import { inStyle, STYLES, type StyleName } from "./styles.js";

export const FORMATS = ["svg", "png", "pdf", "csv"] as const;

/** Four times the samples make half the error. */
export const EFFORTS = { normal: 1, high: 4 };

export interface FigureSettings {
  style: StyleName;
  formats: (typeof FORMATS)[number][];
  seed: number;
  quality: keyof typeof EFFORTS;
  /** For each cell at the normal quality, in seconds. */
  timeout: number;
}

/** Each figure that has an id, by it. */
function namedFigures(lecture: string, executed: Notebook): Map<string, Figure> {
  const named = new Map<string, Figure>();
  for (const { figure } of plotsIn(executed)) {
    const id = figure.layout.meta?.id;
    if (id === undefined) continue;
    if (named.has(id) || !/^[a-z0-9-]+$/.test(id))
      throw new InputError(
        `${lecture} cannot name a figure "${id}". Give each an id of its own, in lower-case letters, digits and hyphens.`,
      );
    named.set(id, figure);
  }
  return named;
}

/** Keeps a folder of figures, and its manifest, up to date. */
export class FigureWriter {
  private entries: FigureEntry[];
  private readonly ownCode = digestOfFolders(built("kit"), ["publish/figures"]);

  constructor(
    private readonly course: string,
    private readonly folder: OutputFolder,
    private readonly painter: Painter,
    private readonly settings: FigureSettings,
  ) {
    this.entries = readManifest(folder);
  }

  /** Returns how many figures were not up to date. */
  async update({ lecture, figures, isWhole }: FigureJob): Promise<number> {
    const { style, seed, quality, timeout } = this.settings;
    const run = new LectureRun(this.course, lecture, { seed, effort: EFFORTS[quality] });
    const key = digest([run.key, this.ownCode, style, seed, quality].join());
    const isDue = (id: string): boolean => !this.isCurrent(figureName(lecture, id), key);
    if (figures.length > 0 && !figures.some(({ id }) => isDue(id))) return 0;

    const { notebook, failure } = await run.execute(timeout * EFFORTS[quality]);
    if (failure) throw new LectureFailed(`${lecture}: ${failure}`);
    const shown = namedFigures(lecture, notebook);
    const ids = isWhole ? [...shown.keys()] : figures.map(({ id }) => id);
    const due = ids.filter(isDue);
    for (const id of due) {
      const figure = shown.get(id);
      if (!figure)
        throw new InputError(
          `${lecture} ran, but did not show a figure "${id}". Pass that figure to show().`,
        );
      await this.write(figureName(lecture, id), lecture, figure, key);
    }
    const names = [...shown.keys()].map((id) => figureName(lecture, id));
    const withdrawn = this.entries.filter(
      (entry) => entry.lecture === lecture && !names.includes(entry.id),
    );
    this.folder.remove(withdrawn.flatMap(({ files }) => files));
    this.entries = [
      ...this.entries.filter((entry) => entry.lecture !== lecture),
      ...names.flatMap((name) => this.entries.filter(({ id }) => id === name)),
    ];
    writeManifest(this.folder, this.entries);
    return due.length;
  }

  /** Writes the manifest and the index, also if no figure was due. */
  finish(): void {
    writeManifest(this.folder, this.entries);
  }

  private isCurrent(name: string, key: string): boolean {
    const entry = this.entries.find(({ id }) => id === name);
    const files = this.settings.formats.map((format) => `${name}.${format}`);
    return (
      entry?.key === key &&
      files.every((file) => entry.files.includes(file) && this.folder.isOurs(file))
    );
  }

  private async write(id: string, lecture: string, figure: Figure, key: string): Promise<void> {
    const { style, formats, seed, quality } = this.settings;
    const styled = inStyle(figure, style);
    const makers = {
      svg: () => this.painter.svg(styled),
      png: async () => (await this.painter.png(styled, STYLES[style].pixels)).bytes,
      pdf: () => this.painter.pdf(styled),
      csv: () => figureCsv(figure),
    };
    const made: Record<string, string | Buffer> = {};
    for (const format of formats) made[`${id}.${format}`] = await makers[format]();
    this.folder.write(made);

    // Files in other formats stay if they are of this same figure, and go if they would now mislead.
    const earlier = this.entries.find((entry) => entry.id === id);
    const others = earlier?.files.filter((file) => !(file in made)) ?? [];
    if (earlier?.key !== key) this.folder.remove(others.splice(0));
    const { caption = "", alt = caption } = figure.layout.meta;
    const entry = {
      id,
      lecture,
      caption,
      alt,
      seed,
      quality,
      style,
      files: [...Object.keys(made), ...others],
      key,
    };
    this.entries = [...this.entries.filter((each) => each.id !== id), entry];
  }
}

/** A cell failed. The other lectures can still be done. */
export class LectureFailed extends Error {}
