import type { Validator } from "../../core/validate.js";
import type { MolecularDynamics } from "../../md/index.js";

/** What `zeroAngularMomentum` does: it takes the rotations out of the count, and out of the motion. */
export function rotationCommands({
  options,
  particles,
  degreesOfFreedom,
}: MolecularDynamics): string[] {
  if (!options.zeroAngularMomentum) return [];
  const extra = particles.positions.length - degreesOfFreedom;
  return [`compute_modify heat extra/dof ${extra}`, "fix still all momentum 1 angular"];
}

/** The fixes that move the atoms as the simulation's constraints, thermostat and barostat do. */
export function fixCommands(check: Validator, md: MolecularDynamics): string[] {
  const { constraints, thermostat, barostat } = md.options;
  const [bath, box] = [thermostat?.recipe, barostat?.recipe];
  const refuse = (part: string, instead: string): never =>
    check.fail(
      `a standard LAMMPS has nothing that does the same as ${part}. Make a new simulation from ` +
        `these particles with ${instead}, and write that.`,
    );
  if (thermostat && !bath) refuse("this thermostat", "noseHoover, berendsen or rescaling");
  if (barostat && !box) refuse("this barostat", "piston or berendsenBarostat");
  if (constraints && !constraints.recipe) refuse("these constraints", "rigidMolecules or springs");

  // Nosé–Hoover and the piston are part of the integrator. The others act after each step.
  const settings: string[] = [];
  const after: string[] = [];
  const bathFix = (command: string): number =>
    after.push(`fix bath all ${command}`, "fix_modify bath temp heat");
  if (bath?.name === "noseHoover") {
    const chain = constraints ? `tparam ${bath.chain} 1 3` : `tchain ${bath.chain}`;
    settings.push(`temp ${bath.temperature} ${bath.temperature} ${bath.tau} ${chain}`);
  } else if (bath?.name === "berendsen") {
    bathFix(`temp/berendsen ${bath.temperature} ${bath.temperature} ${bath.tau}`);
  } else if (bath?.name === "rescaling") {
    bathFix(`temp/rescale ${bath.every} ${bath.temperature} ${bath.temperature} 0 1`);
  }
  if (box?.name === "piston") {
    settings.push(`iso ${box.pressure} ${box.pressure} ${box.tau}${bath ? "" : " pchain 0"}`);
  } else if (box?.name === "berendsenBarostat") {
    const target = `iso ${box.pressure} ${box.pressure} ${box.tau}`;
    after.push(
      `fix box all press/berendsen ${target} modulus ${1 / box.compressibility}`,
      "fix_modify box temp heat",
    );
  }

  const hasChain = bath?.name === "noseHoover";
  const ensemble = box?.name === "piston" ? (hasChain ? "npt" : "nph") : hasChain ? "nvt" : "nve";
  if (constraints) {
    if (md.options.zeroAngularMomentum)
      refuse("zeroAngularMomentum with rigid molecules", "springs");
    if (md.particles.dimension === 2) {
      check.fail(
        "in LAMMPS, rigid molecules tip out of the plane in a long run. Use stiff springs.",
      );
    }
    if (after.length > 0 || ensemble === "nph") {
      refuse("this combination with rigid molecules", "noseHoover, and a piston or no barostat");
    }
    return [["fix move all", `rigid/${ensemble}/small molecule`, ...settings].join(" ")];
  }
  return [
    ["fix move all", ensemble, ...settings].join(" "),
    ...(ensemble === "nve" ? [] : ["fix_modify move temp heat"]),
    ...after,
  ];
}
