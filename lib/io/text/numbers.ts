const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A number as C or Fortran prints it, or NaN. `Number` alone would also take "" and "0x10". */
export function parseReal(word: string): number {
  if (DECIMAL.test(word)) return Number(word);
  // Fortran writes 1.5D+02, and drops the letter to make room for a third digit: 1.5-102.
  const respelt = word.replace(/d/i, "e").replace(/(\.\d+)([+-]\d{3})$/, "$1e$2");
  return DECIMAL.test(respelt) ? Number(respelt) : NaN;
}

export function isReal(word: string): boolean {
  return !Number.isNaN(parseReal(word));
}

export function isInteger(word: string): boolean {
  return /^[+-]?\d+$/.test(word);
}

/** The shortest text that reads back as the same number, bit for bit. */
export function formatReal(value: number): string {
  return Object.is(value, -0) ? "-0.0" : String(value);
}
