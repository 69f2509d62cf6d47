/**
 * How a potential ends at the cutoff r_c.
 * - `"plain"`: u(r). Energy and force both jump.
 * - `"shift"`: u(r) − u(r_c). The same forces, and an energy that is conserved.
 * - `"force-shift"`: u(r) − u(r_c) − (r − r_c)u′(r_c). The force is continuous too.
 */
export type Truncation = "plain" | "shift" | "force-shift";

export const TRUNCATIONS: readonly Truncation[] = ["plain", "shift", "force-shift"];
