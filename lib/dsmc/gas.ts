import { volume } from "../core/box.js";
import { Random } from "../core/random.js";
import { Validator } from "../core/validate.js";
import type { Warnings } from "../core/warnings.js";

/** What the molecules weigh, and the unit of temperature. */
export interface Species {
  readonly mass: number;
  /** Boltzmann's constant: 1 in reduced units, and 1.380649e-23 in SI units. */
  readonly boltzmann: number;
}

/** A gas as its simulators, each of which stands for `density` × volume/count molecules. */
export interface Gas extends Species {
  /** One, two or three sides. Along the other axes the gas is uniform, and has no positions. */
  readonly box: readonly number[];
  readonly count: number;
  /** Molecules per volume, on average. */
  readonly density: number;
  /** Flat, with one number for each side of the box. */
  readonly positions: Float64Array;
  /** Flat, and always with three numbers for each simulator. */
  readonly velocities: Float64Array;
}

export interface GasOptions extends Partial<Species> {
  box: readonly number[];
  /** The number of simulators. */
  count: number;
  temperature: number;
  /** Molecules per volume. Default 1, like the mass and Boltzmann's constant. */
  density?: number;
  /** Default 1. */
  seed?: number;
}

/** They would take 6 GB. */
const SIMULATORS = { most: 5e7, bytesEach: 110 };

/**
 * Simulators at random places, with Maxwell's velocities, no momentum and exactly this temperature.
 * For another start, write into its `positions` and `velocities`.
 */
export function uniformGas(options: GasOptions): Gas {
  const check = new Validator("uniformGas");
  check.options(options, ["box", "count", "temperature", "density", "mass", "boltzmann", "seed"]);
  const { box, count, density = 1, mass = 1, boltzmann = 1, seed = 1 } = options;
  checkProperties(check, { box, count, density, mass, boltzmann });
  const temperature = check.nonNegative("temperature", options.temperature);
  const random = new Random(check.integer("seed", seed, 0));
  const positions = new Float64Array(count * box.length).map(
    (_, n) => box[n % box.length] * random.uniform(),
  );
  const velocities = new Float64Array(3 * count).map(() => random.normal());
  const gas = { box: [...box], count, density, mass, boltzmann, positions, velocities };
  const [drift, factor] = [meanVelocity(gas), Math.sqrt(temperature / temperatureOf(gas))];
  velocities.forEach((v, n) => (velocities[n] = factor * (v - drift[n % 3])));
  return gas;
}

function checkProperties(check: Validator, gas: Omit<Gas, "positions" | "velocities">): void {
  check.numbers("box", gas.box);
  if (gas.box.length > 3) check.fail(`box has ${gas.box.length} sides. Give 1, 2 or 3.`);
  gas.box.forEach((side, k) => check.positive(`box[${k}]`, side));
  const mend = 'The number of molecules comes from "density", not from "count".';
  check.size(check.integer("count", gas.count, 2), "simulators", SIMULATORS, mend);
  for (const name of ["density", "mass", "boltzmann"] as const) check.positive(name, gas[name]);
}

/** A simulation's own copy of its start, checked again because arrays can be edited. */
export function adoptGas(check: Validator, gas: Gas): Gas {
  check.expect(
    gas?.boltzmann !== undefined,
    "the first argument",
    gas,
    "a gas, as from uniformGas",
  );
  checkProperties(check, gas);
  const { box, count, density, mass, boltzmann, positions, velocities } = gas;
  check.exactly(
    "positions",
    positions,
    count * box.length,
    "one for each side, for each simulator",
  );
  check.exactly("velocities", velocities, 3 * count, "three for each simulator");
  const copies = {
    positions: Float64Array.from(positions),
    velocities: Float64Array.from(velocities),
  };
  return { box: [...box], count, density, mass, boltzmann, ...copies };
}

const FIELDS = ["box", "count", "density", "mass", "boltzmann", "positions", "velocities"];

/** A gas has no `temperature`, `masses` or `walls` to set, as other states have. */
export function warnOfStrangers(warnings: Warnings, gas: Gas): void {
  for (const name of Object.keys(gas).filter((name) => !FIELDS.includes(name))) {
    warnings.give(
      `gas.${name}`,
      `Dsmc: nothing reads "gas.${name}", so setting it has no effect. A gas has only ${FIELDS.join(", ")}.`,
    );
  }
}

/** N_ef: the molecules that one simulator stands for. A missing side counts as 1 long. */
export function weightOf({ box, count, density }: Gas): number {
  return (density * volume(box)) / count;
}

function meanVelocity({ count, velocities }: Gas): number[] {
  return [0, 1, 2].map((k) => {
    let sum = 0;
    for (let n = k; n < velocities.length; n += 3) sum += velocities[n];
    return sum / count;
  });
}

/** m⟨|v − ⟨v⟩|²⟩/3k, over the whole gas. */
export function temperatureOf(gas: Gas): number {
  const { count, mass, boltzmann, velocities } = gas;
  let sum = 0;
  meanVelocity(gas).forEach((drift, k) => {
    for (let n = k; n < velocities.length; n += 3) sum += (velocities[n] - drift) ** 2;
  });
  return (mass * sum) / (3 * boltzmann * count);
}
