import fc from "fast-check";

/** Spread evenly over an interval, ends included. `fc.double` crowds its values towards zero. */
export const number = (min, max) => fc.nat(2 ** 30).map((n) => min + ((max - min) * n) / 2 ** 30);
