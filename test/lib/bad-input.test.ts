// Spoils each part of each good call in every way, and expects a clear error unless the result still makes sense.
import { InputError } from "statphys/core";
import { expect, test } from "vitest";
import { goodCalls, library, made } from "../helpers/good-calls.js";

/** Where each spoilt value is still meaningful. A place reads like "HardSpheres(1).gravity" or "mean(0)[]". */
const SIGNED = new RegExp(
  [
    /\.(positions?|velocit(y|ies)|spins?|bodySpin|orientation|vorticity|gravity|acceleration|centre)\[\]$/,
    /\.(energies|forces|totalEnergy|times|from|to)\[\]$|^(histogram|theory|heatmap).*\.range\[\]$/,
    /\.(pressure|tangentialRestitution|phi|theta|psi|spin|surfaceSpeed|mean)$/,
    /^couetteFlow.*speed$|^poiseuilleFlow.*acceleration$|^theory\(0\)$|^quaternionFromAxis\(1\)$/,
    /^(?!fitLine\(2|quaternionFromMatrix)\w+\(\d\)\[\]$/, // plain lists of numbers
  ]
    .map((pattern) => pattern.source)
    .join("|"),
);
const MAY_BE_ZERO =
  /\.(seed|constraints|skin|\w*[rR]estitution|\w*[fF]riction|gravity|contactTime|magnus|lift|height|steps|time|colour|weight)$|\.(pairs\[\]|distances|errors)\[\]$|^(\w+Lattice|moleculesAt|randomPacking|uniformGas).*temperature$|^(compressibilityFactor|collisionRate|haffTime).*packingFraction$|^terminalVelocity\(0\)\.density$|^Random|^quaternionFromMatrix/;
const MAKES_SENSE = {
  negative: SIGNED,
  zero: new RegExp(`${SIGNED.source}|${MAY_BE_ZERO.source}`),
  infinite: /^ContactDynamics.*inertia$/,
  text: /\.(name|id|caption|label|species)$|^plot\(0\)\.[xy]$/,
  empty: /\.(obstacles|observe)$/,
  longer:
    /\.(totalEnergy|layers)$|^uniformGas.*box$|^(mean|variance|estimate\w*|blocking|histogram|kolmogorovSmirnov|logRatioSlope|network)\(\d\)$/,
};

/** Each way to spoil one part of a value, as [where, how, the spoilt value]. */
function* spoilt(value, where) {
  yield* [
    [where, "NaN", NaN],
    [where, "infinite", Infinity],
    [where, "text", "much"],
  ];
  if (made.has(value)) return yield [where, "empty", Array.isArray(value) ? [] : {}];
  if (typeof value === "number")
    yield* [
      [where, "negative", -Math.abs(value || 1)],
      [where, "zero", 0],
    ];
  else if (typeof value === "string") yield [where, "empty", ""];
  else if (Array.isArray(value)) {
    yield* [
      [where, "empty", []],
      [where, "longer", [...value, value[0]]],
    ];
    for (const [at, how, first] of spoilt(value[0], `${where}[]`))
      yield [at, how, value.with(0, first)];
  } else if (typeof value === "object") {
    for (const name of Object.keys(value)) {
      const { [name]: own, ...rest } = value;
      yield [`${where}.${name}`, "misspelt", { ...rest, [`${name}x`]: own }];
      for (const [at, how, other] of spoilt(own, `${where}.${name}`))
        yield [at, how, { ...rest, [name]: other }];
    }
  }
}

/** The spoilt calls that were taken although they make no sense, or that failed with some other error than ours. */
async function faultsOf(name, call, args) {
  await call(...args);
  const faults = [];
  for (const [n, arg] of args.entries())
    for (const [where, how, other] of spoilt(arg, `${name}(${n})`)) {
      try {
        await call(...args.with(n, other));
        if (!MAKES_SENSE[how]?.test(where)) faults.push(`${where} may be ${how}`);
      } catch (error) {
        if (!(error instanceof InputError)) faults.push(`${where}, ${how}: ${error}`);
      }
    }
  return faults;
}

const callerOf = (name) =>
  /^[A-Z]/.test(name) ? (...args) => new library[name](...args) : library[name];

test.each(Object.entries(goodCalls))("%s refuses bad input", async (name, args) => {
  expect(await faultsOf(name, callerOf(name), args)).toEqual([]);
});

test.each(Object.keys(goodCalls).filter((name) => library[name].prototype?.run))(
  "%s.run refuses bad input",
  async (name) => {
    const simulation = callerOf(name)(...goodCalls[name]);
    const length = name === "HardSpheres" ? { time: 0.1, every: 0.05 } : { steps: 1, every: 1 };
    const options = { ...length, observe: { one: () => 1 }, onProgress: () => {} };
    made.add(options.observe);
    const faults = await faultsOf("run", (given) => simulation.run(given), [options]);
    expect(faults).toEqual([]);
  },
);

test("no public function is left out, but for arithmetic that inner loops use", () => {
  const left = Object.keys(library).filter(
    (name) => typeof library[name] === "function" && !(name in goodCalls),
  );
  expect(left.sort()).toEqual([
    "InelasticCollapse",
    "InputError",
    "SimulationError",
    "idealGas",
    "minimumImage",
    "volume",
    "wrap",
  ]);
});
