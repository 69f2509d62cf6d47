import { InputError } from "../../../lib/core/errors.js";
import { asJson } from "../../system/json.js";
import { decodeText, messageOf } from "../../system/text.js";

/** The file in a submission that says whose it is. */
export const IDENTITY_FILE = "submission.json";

export interface Identity {
  name: string;
  id: string;
}

/** One line of up to 200 characters, without what would steer a terminal. */
export const tidy = (text: string): string =>
  text
    .normalize("NFC")
    .replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, " ")
    .trim()
    .slice(0, 200);

export function writeIdentity({ name, id }: Identity, release: string): string {
  return asJson({ format: "statphys-submission", version: 1, name, id, release });
}

/** Undefined for a file of the same name that is not ours. */
export function readIdentity(bytes: Buffer): Identity | undefined {
  const text = decodeText(bytes);
  if (!text.includes("statphys-submission")) return undefined;
  try {
    const { version, name, id } = JSON.parse(text) as Identity & { version: number };
    if (version > 1) throw new Error("it is from a newer statphys; update the checkout");
    if (typeof name !== "string" || typeof id !== "string" || !tidy(name))
      throw new Error("it has no name or id");
    return { name: tidy(name), id: tidy(id) };
  } catch (error) {
    throw new InputError(`Its ${IDENTITY_FILE} cannot be read: ${messageOf(error)}.`);
  }
}
