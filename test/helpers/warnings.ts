/** Calls `act` with options that catch its warnings. Returns its result, and the warnings as one text. */
export function withWarnings(act) {
  const warnings = [];
  const result = act({ onWarning: (message) => warnings.push(message) });
  return { result, warnings: warnings.join("\n") };
}

export const warningsOf = (act) => withWarnings(act).warnings;
