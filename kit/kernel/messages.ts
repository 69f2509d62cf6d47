// Jupyter's messages: https://jupyter-client.readthedocs.io/en/latest/messaging.html

export const PROTOCOL_VERSION = "5.3";

export type Channel = "shell" | "control" | "iopub" | "stdin";
export type Content = Record<string, unknown>;

export interface Header {
  msg_id: string;
  msg_type: string;
  session: string;
  username: string;
  date: string;
  version: string;
}

export interface Message {
  header: Header;
  parent_header: Partial<Header>;
  metadata: Content;
  content: Content;
}

export function createMessage(
  session: string,
  type: string,
  content: Content,
  parent?: Message,
): Message {
  const header: Header = {
    msg_id: crypto.randomUUID(),
    msg_type: type,
    session,
    username: "statphys",
    date: new Date().toISOString(),
    version: PROTOCOL_VERSION,
  };
  return { header, parent_header: parent?.header ?? {}, metadata: {}, content };
}
