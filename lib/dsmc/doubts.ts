// When the simulators run on, but no longer stand for the gas.
import { volume } from "../core/box.js";
import type { Warnings } from "../core/warnings.js";
import { meanSweptVolume, type CrossSection } from "./cross-sections.js";
import { weightOf, type Gas } from "./gas.js";
import { addMoments, fieldsOf, MOMENTS } from "./moments.js";
import type { Profiles } from "./profiles.js";
import { scalesOf, warnIfCoarse, type Scales } from "./resolution.js";
import type { Wall } from "./walls.js";

export interface Setting {
  crossSection: CrossSection;
  cells: readonly number[];
  dt: number;
  walls: readonly (Wall | undefined)[];
  acceleration: readonly number[];
}

const short = (value: number): number => Number(value.toPrecision(2));

export class Doubts {
  /** The widths of the cells along the axes on which the gas may vary. */
  private readonly widths: number[];

  constructor(
    private readonly warnings: Warnings,
    private readonly gas: Gas,
    private readonly setting: Setting,
  ) {
    const { cells, walls } = setting;
    // One cell all round a periodic axis says that the gas is uniform along it.
    this.widths = cells.flatMap((n, k) => (n > 1 || walls[2 * k] ? gas.box[k] / n : []));
  }

  /** `thermalSpeed` is the √(kT/m) of the gas or of its hottest wall, and `scales` are for that. */
  aboutStart(thermalSpeed: number, scales: Scales): void {
    const { warnings, gas } = this;
    const { cells, dt, walls, acceleration } = this.setting;
    this.aboutUnits(thermalSpeed);
    warnIfCoarse(warnings, scales, this.widths, dt);
    const perCell = gas.count / volume(cells);
    if (dt <= scales.collisionTime && dt / scales.collisionTime > 0.3 * perCell) {
      warnings.give(
        "few",
        `a cell holds only ${short(perCell)} simulators on average, so the same pair collides again ` +
          "and again, and viscosity and heat conduction come out too large. Use a larger count, of 2 " +
          "or more for each cell.",
      );
    }
    gas.box.forEach((side, k) => {
      if (!walls[2 * k]) return;
      const isDriven = [0, 1].some((n) => walls[2 * k + n]!.thermalSpeed > 0);
      const knudsen = scales.meanFreePath / side; // below 1, the cell is wider than the free path
      if (isDriven && cells[k] === 1 && knudsen >= 1 && knudsen < 2) {
        warnings.give(
          "gap",
          `there is only one cell between the walls along ${"xyz"[k]}: collisions mix the gas across ` +
            "the gap, so stress and heat flux come out too large. Use 10 cells or more.",
        );
      }
      const kick = Math.abs(acceleration[k]) * dt;
      if (kick > 0.4 * thermalSpeed) {
        warnings.give(
          "kick",
          `in one step the acceleration adds ${short(kick / thermalSpeed)} times the thermal speed, ` +
            "too much to follow a bounce off the wall. Use a smaller dt.",
        );
      }
    });
  }

  /** In reduced units the density is only a scale, so only SI units can tell that a gas is not dilute. */
  private aboutUnits(thermalSpeed: number): void {
    const { gas, warnings } = this;
    if (gas.mass > 1e-20) return;
    if (gas.boltzmann === 1 && thermalSpeed > 1e8) {
      warnings.give(
        "boltzmann",
        `the molecules move at about ${thermalSpeed.toPrecision(2)}: the mass looks like kilograms, but ` +
          "Boltzmann's constant k is 1. For kelvins, give uniformGas boltzmann: 1.380649e-23.",
      );
    }
    const temperature = (gas.mass * thermalSpeed ** 2) / gas.boltzmann;
    const swept = meanSweptVolume(this.setting.crossSection, gas, temperature);
    const diameter = Math.sqrt(swept / (4 * Math.sqrt(Math.PI) * thermalSpeed));
    const filled = (Math.PI / 6) * gas.density * diameter ** 3;
    if (filled < 0.02) return;
    warnings.give(
      "dense",
      `the molecules fill ${short(100 * filled)} % of the volume, but Boltzmann's equation is for a ` +
        "dilute gas: the pressure and the collision rate come out too low. Lower the density, or use HardSpheres.",
    );
  }

  /** Where the gas has piled up or heated, it collides more often than at the start. Looks ever less often. */
  aboutRun(step: number): void {
    if (step < 32 || (step % 512 !== 0 && (step & (step - 1)) !== 0)) return;
    const { gas } = this;
    const most = Math.min(1000, gas.count / 100) ** (1 / Math.max(1, this.widths.length));
    const bins = this.setting.cells.map((n) => Math.max(1, Math.min(n, Math.floor(most))));
    const sums = new Float64Array(MOMENTS * volume(bins));
    const densityOfOne = (weightOf(gas) * volume(bins)) / volume(gas.box);
    addMoments(gas, bins, new Int32Array(gas.count), sums);
    for (let bin = 0; bin < volume(bins); bin++) {
      const own = sums.subarray(MOMENTS * bin, MOMENTS * (bin + 1));
      const surely = own[0] - 4 * Math.sqrt(own[0]);
      const where = ` in bin ${bin} of ${bins.join(" × ")} at step ${step}`;
      this.aboutPlace(surely * densityOfOne, fieldsOf(own, densityOfOne, gas)[4], where);
    }
  }

  aboutDrift(): void {
    this.warnings.give(
      "unsteady",
      "The fluxes into the walls still drift, so the gas is not steady. Run for longer before you measure.",
    );
  }

  aboutProfiles(profiles: Profiles): void {
    const { walls, acceleration } = this.setting;
    const isBraked = walls.some((wall) => wall && wall.thermalSpeed > 0);
    if (!isBraked && acceleration.some((g, k) => g !== 0 && !walls[2 * k])) {
      this.warnings.give(
        "unsteady",
        "no wall brakes the acceleration, so the gas is never steady, and its gain in speed is measured " +
          "as heat. Give it walls with a temperature.",
      );
    }
    const { density, temperature } = profiles;
    const surely = density.map(({ mean, error }) => mean - 4 * error);
    const densest = surely.indexOf(surely.reduce((a, b) => Math.max(a, b)));
    this.aboutPlace(surely[densest], temperature[densest].mean, ` in bin ${densest}`);
    const empty = density.filter(({ mean }) => mean === 0).length;
    if (empty === 0) return;
    const message =
      `no simulator entered ${empty} of the ${density.length} bins, so the zeros for their velocity ` +
      "and temperature mean nothing. Use fewer bins, more steps or more simulators.";
    // A density of 0 is sound, so only one who reads the others is told.
    for (const name of ["velocity", "temperature"] as const) {
      let value: unknown = profiles[name];
      Object.defineProperty(profiles, name, {
        get: () => (this.warnings.give("empty", message), value),
        set: (next: unknown) => (value = next),
      });
    }
  }

  private aboutPlace(density: number, temperature: number, where: string): void {
    const { crossSection, dt } = this.setting;
    const scales = scalesOf(crossSection, this.gas, density, temperature);
    warnIfCoarse(this.warnings, scales, this.widths, dt, where);
  }
}
