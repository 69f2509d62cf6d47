import { InputError } from "../../../lib/core/errors.js";
import { asJson } from "../../system/json.js";
import { decodeText, messageOf } from "../../system/text.js";
import { tidy, type Person } from "../people.js";

/** The file in a submission that says whose it is. */
export const IDENTITY_FILE = "submission.json";

export function writeIdentity({ name, id }: Person, release: string): string {
  return asJson({ format: "statphys-submission", version: 1, name, id, release });
}

/** Undefined for a file of the same name that is not ours. */
export function readIdentity(bytes: Buffer): Person | undefined {
  const text = decodeText(bytes);
  if (!text.includes("statphys-submission")) return undefined;
  try {
    const { version, name, id } = JSON.parse(text) as Person & { version: number };
    if (version > 1) throw new Error("it is from a newer statphys; update the checkout");
    if (typeof name !== "string" || typeof id !== "string" || !tidy(name))
      throw new Error("it has no name or id");
    return { name: tidy(name), id: tidy(id) };
  } catch (error) {
    throw new InputError(`Its ${IDENTITY_FILE} cannot be read: ${messageOf(error)}.`);
  }
}
