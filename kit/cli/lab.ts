import open from "open";
import { findCourse } from "../course/node/folder.js";
import { startLab } from "../lab/node/server.js";

export interface LabFlags {
  port: number;
  browser: boolean;
}

export async function lab({ port, browser }: LabFlags): Promise<void> {
  const server = await startLab(findCourse(), port);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => void server.close().finally(() => process.exit(0)));
  }
  // npm starts us through a shell, which passes no signal on when it is ended.
  const shell = process.ppid;
  if (process.env.npm_lifecycle_event) {
    setInterval(() => process.ppid !== shell && process.kill(process.pid), 250).unref();
  }
  if (port !== 0 && server.port !== port)
    console.log(`Port ${port} is busy, so this is port ${server.port}.`);
  console.log(
    `The course is at\n\n  ${server.url}\n\nKeep this window open while you work. Ctrl+C stops it.`,
  );
  if (!browser) return;
  const giveUp = (): void => console.log("No browser could be opened. Copy the address into one.");
  await open(server.url).then((opener) => opener.on("error", giveUp), giveUp);
}
