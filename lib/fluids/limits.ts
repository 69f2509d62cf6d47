// Where the laws of force end, and what to say beyond.

type Warn = (kind: string, message: string) => void;

/** Near Re = 3 × 10⁵ the layer of fluid at a smooth sphere turns turbulent. */
export function checkDrag(warn: Warn, reynolds: number): void {
  if (reynolds <= 3e5) return;
  warn(
    "drag crisis",
    `the Reynolds number is ${reynolds.toPrecision(2)}, beyond the drag crisis near 3e+5. The usual law ` +
      'keeps C_D at 0.44, but a real sphere has far less drag there. Give a "drag" law of your own.',
  );
}

const LIFTS = {
  magnus: ["the Magnus force", "; about 0.5 suits a ball in air"],
  lift: ["Saffman's lift", ""],
};

export function checkLift(warn: Warn, factor: keyof typeof LIFTS, reynolds: number): void {
  if (reynolds <= 10) return;
  const [name, advice] = LIFTS[factor];
  warn(
    name,
    `${name} is that for a Reynolds number far below 1, but here it is ${reynolds.toPrecision(2)}, ` +
      `where a real lift is smaller. Give the factor "${factor}"${advice}.`,
  );
}
