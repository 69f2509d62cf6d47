// What grading needs to know of a learning platform. Each has a file beside this one.
import type { Person } from "../people.js";
import type { Layout } from "./layout.js";

/** Whose an upload is, in the platform's eyes. A team has an account as a person does. */
export interface Account {
  platform: Platform;
  /** Its number there, where the download tells it. */
  id?: string;
  /** The download hides the names. */
  isAnonymous?: boolean;
}

/** What the path of a file in a bulk download says. */
export interface Claim extends Omit<Account, "platform"> {
  /** Files with the same key are handed in together. */
  key: string;
  name: string;
  /** Who uploaded it, where the path has more of that than a name. */
  person?: Person;
  isLate?: boolean;
  /** The path as the student named it. */
  parts: string[];
}

export interface Feedback {
  html: string;
  text: string;
}

export interface Platform {
  name: string;
  /** For each path in one folder, whose it is; nothing, if this platform would not have written it. */
  claims(paths: string[][]): (Claim | undefined)[];
  /** The parts of a gradebook, if this platform has exported it. `column` is the title of the one to fill. */
  layout?(titles: string[], rows: string[][], column?: string): Layout | undefined;
  /** A team's or a person's name as the platform writes it into a path. */
  spell?(name: string): string;
  /** Whether a team's account has the number of one of its members, and not one of its own. */
  teamsUseMembersNumber?: boolean;
  /** The file that the platform hands back to the owner of these names in its download. */
  feedbackFile?(
    uploads: string[],
    feedback: Feedback,
  ): Promise<[string, string | Buffer] | undefined>;
}
