/** An argument that makes no sense. The message says which one, and what to give instead. */
export class InputError extends Error {
  override name = "InputError";
}

/** A simulation that cannot go on. The message says when it failed, and what to change. */
export class SimulationError extends Error {
  override name = "SimulationError";
}
