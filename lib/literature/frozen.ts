/** Published values must not change under a reader who sorts or scales them in place. */
export function frozen<Value extends object>(value: Value): Readonly<Value> {
  for (const part of Object.values(value)) if (part instanceof Object) frozen(part as object);
  return Object.freeze(value);
}
