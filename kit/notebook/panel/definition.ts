// What a lecture's panel has to say. Each file in notebooks/panels/ exports one.
import type { Figure } from "../../../lib/plot/index.js";
import type { Picture } from "./marks.js";

export interface Slider {
  label: string;
  value: number;
  /** The values at which it stops. */
  stops: number[];
}

export interface Choice<Option extends string = string> {
  label: string;
  value: Option;
  options: readonly Option[];
}

export type Controls = Record<string, Slider | Choice>;
export type Settings<Own extends Controls = Controls> = { [Name in keyof Own]: Own[Name]["value"] };

/** A simulation that is under way. */
export interface Scene<State> {
  /** A small piece of work, of a few milliseconds at most. */
  step(): void;
  /** How many of those make a frame, on a computer that is fast enough. Default 1. */
  stepsPerFrame?: number;
  picture(): Picture;
  plot(): Figure;
  /** A line of numbers. */
  readout(): string;
  /** What to go on from when a control is moved. Without it, the scene starts again. */
  state?(): State;
  /** For a picture that can be drawn into, at a point in its own coordinates. */
  draw?(x: number, y: number): void;
}

export interface Panel<Own extends Controls = Controls, State = unknown> {
  title: string;
  /** What is shown, and what to try. */
  caption: string;
  controls: Own;
  start(settings: Settings<Own>, earlier?: State): Scene<State>;
  /** In the panel's terms, why the library may stop the run, and what to do. */
  advice?: string;
}

/** Only so that the settings get their types. */
export const definePanel = <Own extends Controls, State>(
  panel: Panel<Own, State>,
): Panel<Own, State> => panel;

const tidy = (value: number): number => Number(value.toPrecision(10));

/** It stops at every `step` from `low` to `high`. */
export function slider(label: string, value: number, [low, high, step]: number[]): Slider {
  const stops = Array.from(
    { length: Math.round((high - low) / step) + 1 },
    (_, n) => tidy(low + n * step) + 0,
  );
  return { label, value, stops: stops.map((stop) => (Math.abs(stop) < 1e-12 ? 0 : stop)) };
}

/** It stops at 1, 1.5, 2, 3, 5 and 7 in each decade. */
export function logSlider(label: string, value: number, [low, high]: number[]): Slider {
  const decades = Array.from({ length: 16 }, (_, n) => 10 ** (n - 8));
  const stops = decades.flatMap((decade) =>
    [1, 1.5, 2, 3, 5, 7].map((digit) => tidy(digit * decade)),
  );
  return { label, value, stops: stops.filter((stop) => stop >= low && stop <= high) };
}

/** The first option is the default. */
export const choice = <const Option extends string>(
  label: string,
  options: readonly Option[],
): Choice<Option> => ({
  label,
  value: options[0],
  options,
});

export const defaultsOf = (controls: Controls): Settings =>
  Object.fromEntries(Object.entries(controls).map(([name, { value }]) => [name, value]));
