import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll } from "vitest";
import { CLI, scratch } from "./course.js";

const servers = [];
afterAll(() => servers.forEach((server) => server.kill()));

/** Starts `statphys lab` in a course, as a user does, with its settings in `home`. */
export async function startLab(course, { port = 0, home = scratch(), cli = CLI } = {}) {
  const server = spawn(process.execPath, [cli, "lab", "--no-browser", "--port", String(port)], {
    cwd: course,
    env: { ...process.env, STATPHYS_HOME: home },
  });
  servers.push(server);
  const exited = once(server, "exit");
  let log = "";
  server.stderr.on("data", (text) => (log += text));
  const url = await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => {
      log += text;
      const found = /(http:\S+)\n/.exec(log);
      if (found) resolve(new URL(found[1]));
    });
    void exited.then(() => reject(new Error(log)));
  });
  const token = url.searchParams.get("token");

  async function api(method, route, body) {
    const headers = { authorization: `token ${token}` };
    const response = await fetch(url.origin + route, {
      method,
      headers,
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.includes("json");
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
  }

  return { server, exited, url, token, home, api, log: () => log };
}
