/**
 * Names the mistake, if a temperature seems to be in kelvin. No unit in which the masses are those of
 * molecules in kilograms or grams has thermal energies anywhere near 1.
 */
export function kelvinMistake(masses: Float64Array, temperature: number): string | undefined {
  if (!(temperature > 1e-3) || masses.some((mass) => mass > 1e-9)) return undefined;
  const kelvin = +temperature.toPrecision(4);
  return (
    `a temperature of ${kelvin} seems to be in kelvin, for a mass of ${masses[0]}. Here ` +
    "Boltzmann's constant is k = 1, so a temperature is the energy kT: in SI units, give " +
    `${kelvin} * 1.380649e-23.`
  );
}
