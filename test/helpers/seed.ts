/** Every random test must pass for any seed. Try another with STATPHYS_SEED. */
export const SEED = Number(process.env.STATPHYS_SEED ?? 1);
