/** A failed expectation, with everything that the student is shown. */
export class WrongAnswer extends Error {
  constructor(
    readonly details: { input: string; expected: string; actual: string },
    /** The name of the known mistake that explains it. */
    readonly mistake?: string,
    /** Said if no known mistake does. */
    readonly remark?: string,
  ) {
    super("wrong answer");
  }
}

const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

const hasFields = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !isList(value);

/** A value in one line, with six digits and long lists cut short. */
function brief(value: unknown): string {
  if (typeof value === "number") return String(Number(value.toPrecision(6)));
  if (typeof value === "string") return `'${value.length > 60 ? `${value.slice(0, 60)}…` : value}'`;
  if (isList(value)) {
    const shown = Array.from(value.slice(0, 6), brief).join(", ");
    return value.length > 6 ? `[${shown}, … ${value.length} in all]` : `[${shown}]`;
  }
  if (value instanceof Map || value instanceof Set)
    return `${value.constructor.name} ${brief([...value])}`;
  if (typeof value === "function" || value instanceof Promise) return `a ${value.constructor.name}`;
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).slice(0, 8);
  return `{ ${fields.map(([key, field]) => `${key}: ${hasFields(field) ? "{…}" : brief(field)}`).join(", ")} }`;
}

/** A call as the student would write it, such as `temperature([1, 2], 3)`. */
export function call(name: string, ...args: unknown[]): string {
  return `${name}(${args.map(brief).join(", ")})`;
}

export interface Expectation {
  /** What was asked, usually from `call`. */
  input: string;
  /** What a right answer is like, in words. */
  expected: string;
  actual: unknown;
  /** For each known mistake, whether this answer shows it. */
  mistakes?: Record<string, boolean>;
}

/** Fails the check unless `holds`. */
export function expectThat(
  holds: boolean,
  { input, expected, actual, mistakes = {} }: Expectation,
): void {
  if (holds) return;
  const mistake = Object.keys(mistakes).find((name) => mistakes[name]);
  throw new WrongAnswer({ input, expected, actual: brief(actual) }, mistake, remarkOn(actual));
}

function remarkOn(actual: unknown): string | undefined {
  if (actual === undefined) return "Nothing came back. Did you forget to return the result?";
  if (Number.isNaN(actual))
    return "NaN comes from 0/0, the root of a negative number, or an index past the end of a list.";
  return undefined;
}

type Numbers = number | ArrayLike<number>;

export interface Comparison {
  input: string;
  /** A number, or a list of them. */
  expected: Numbers;
  actual: unknown;
  /** The largest difference allowed. By default rounding only: 10⁻⁹ of the largest expected value. */
  tolerance?: number;
  /** For each known mistake, the value that it gives here. */
  mistakes?: Record<string, Numbers>;
}

function isNear(actual: unknown, wanted: Numbers, tolerance?: number): boolean {
  if (typeof wanted === "number") {
    if (typeof actual !== "number") return false;
    if (!Number.isFinite(wanted)) return Object.is(actual, wanted);
    return Math.abs(actual - wanted) <= (tolerance ?? 1e-9 * Math.abs(wanted));
  }
  const [values, given] = [Array.from(wanted), actual as ArrayLike<unknown> | undefined];
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return (
    given?.length === values.length &&
    values.every((value, n) => isNear(given[n], value, tolerance ?? 1e-9 * largest))
  );
}

/** Fails the check unless `actual` is close to `expected`. */
export function expectClose({
  input,
  expected,
  actual,
  tolerance,
  mistakes = {},
}: Comparison): void {
  const shown = Object.entries(mistakes).map(
    ([name, value]) => [name, isNear(actual, value, tolerance)] as const,
  );
  expectThat(isNear(actual, expected, tolerance), {
    input,
    expected: brief(expected) + (tolerance ? ` ± ${Number(tolerance.toPrecision(2))}` : ""),
    actual,
    mistakes: Object.fromEntries(shown),
  });
}
