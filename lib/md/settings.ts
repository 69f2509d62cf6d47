// The settings of the library's thermostats and barostats, which a user may change at any time.
import { fixed, fixedFields, settable } from "../core/settable.js";
import { Validator } from "../core/validate.js";

/** A part has those that it was made with. A new value holds from the next step on. */
export interface Settings {
  temperature?: number;
  pressure?: number;
  tau?: number;
  rate?: number;
  every?: number;
  compressibility?: number;
}

export function checkSettings<T extends Settings>(check: Validator, settings: T): T {
  for (const [name, value] of Object.entries(settings) as [keyof Settings, number][]) {
    if (name === "pressure") check.finite(name, value);
    else if (name === "every") check.integer(name, value, 1);
    else check.positive(name, value);
  }
  return settings;
}

/** Shows the `settings` as properties of the part. Its couplings must read them anew in each step. */
export function adjustable<Part extends object>(
  owner: string,
  settings: Settings,
  part: Part,
): Part & Settings {
  const answers: Record<string, string | ((value: number) => unknown)> = {
    ...fixedFields(part),
    seed: fixed,
    chain: fixed,
  };
  for (const name of Object.keys(settings)) {
    answers[name] = (value): Settings =>
      Object.assign(settings, checkSettings(new Validator(owner), { [name]: value }));
  }
  return settable<object>(Object.assign(part, settings), owner, answers) as Part & Settings;
}

/** Refuses a coupling time of fewer than `steps` time steps. */
export function checkTau(
  check: Validator,
  tau: number,
  steps: number,
  dt: number,
  reason: string,
): number {
  if (tau >= steps * dt) return tau;
  const least = `at least ${steps === 1 ? "" : `${steps} `}dt = ${steps * dt}, ${reason}`;
  return check.expect(false, "tau", tau, least);
}
