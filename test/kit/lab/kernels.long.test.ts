import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { createMessage } from "../../../dist/kit/kernel/messages.js";
import { copyOfCourse, isRunning, ROOT } from "../../helpers/course.js";
import { startLab } from "../../helpers/lab.js";

const course = copyOfCourse();
const lab = await startLab(course);

/** A session on a notebook, with a socket to its kernel. */
async function open({ api, url, token }, name) {
  const { body: session } = await api("POST", "/api/sessions", {
    path: `notebooks/${name}`,
    type: "notebook",
    kernel: { name: "statphys" },
  });
  const route = `/api/kernels/${session.kernel.id}`;
  const messages = [];
  const connect = () =>
    new WebSocket(`ws://${url.host}${route}/channels?session_id=page&token=${token}`)
      .on("error", () => {})
      .on("message", (data) => messages.push(JSON.parse(data)));
  const socket = connect();
  await once(socket, "open");

  function send(code) {
    const request = createMessage("test", "execute_request", { code });
    socket.send(JSON.stringify({ ...request, channel: "shell" }));
    return async (type) => {
      const find = () =>
        messages.find(
          (each) => each.parent_header.msg_id === request.header.msg_id && each.msg_type === type,
        );
      await expect.poll(find).toBeDefined();
      return find().content;
    };
  }
  const valueOf = async (code) => (await send(code)("execute_result")).data["text/plain"];
  return { session, route, socket, connect, messages, send, valueOf };
}

test("a session has one kernel, in its notebook's folder, until it is deleted", async () => {
  const { session, socket, valueOf } = await open(lab, "a.ipynb");
  socket.send("not a message");
  expect(await valueOf("process.cwd()")).toBe(path.join(course, "notebooks"));
  const pid = Number(await valueOf("process.pid"));
  expect((await lab.api("POST", "/api/sessions", { path: session.path })).body.kernel.id).toBe(
    session.kernel.id,
  );
  const renamed = await lab.api("PATCH", `/api/sessions/${session.id}`, { path: "b.ipynb" });
  expect(renamed.body).toMatchObject({
    path: "b.ipynb",
    kernel: { id: session.kernel.id, connections: 1 },
  });
  expect((await lab.api("GET", "/api/status")).body).toMatchObject({ kernels: 1, connections: 1 });
  expect((await lab.api("DELETE", `/api/sessions/${session.id}`)).status).toBe(204);
  expect([isRunning(pid), (await lab.api("GET", "/api/kernels")).body]).toEqual([false, []]);
  expect((await lab.api("POST", "/api/kernels", { name: "python3" })).body.message).toContain(
    'Choose "statphys"',
  );
});

test("an interrupt keeps the variables, a restart clears them, and a lost socket loses nothing", async () => {
  const { route, socket, connect, send, valueOf } = await open(lab, "c.ipynb");
  const answer = send('const kept = 5; console.log("go"); while (true) {}');
  await answer("stream");
  expect((await lab.api("POST", `${route}/interrupt`)).status).toBe(204);
  expect((await answer("execute_reply")).ename).toBe("Interrupted");
  expect(await valueOf("kept")).toBe("5");
  const restarted = await lab.api("POST", `${route}/restart`);
  expect([restarted.status, restarted.headers.get("location")]).toEqual([200, route]);
  expect((await send("kept")("execute_reply")).evalue).toContain("Cannot find name");

  const missed = send('console.log("go"); while (true) {}');
  await missed("stream");
  socket.close();
  await once(socket, "close");
  await lab.api("POST", `${route}/interrupt`);
  await expect.poll(async () => (await lab.api("GET", route)).body.execution_state).toBe("idle");
  connect();
  expect((await missed("error")).ename).toBe("Interrupted");
  expect((await missed("execute_reply")).status).toBe("error");
});

test("a crash is reported, and a new kernel takes over", async () => {
  const { messages, send, valueOf } = await open(lab, "d.ipynb");
  send("process.exit(7)");
  await expect
    .poll(() => messages.map(({ content }) => content.execution_state))
    .toContain("restarting");
  expect(await valueOf("1 + 1")).toBe("2");
  expect(lab.log()).toContain("exited with code 7");
});

test("a busy port moves the server on, with a token of its own", async () => {
  const next = await startLab(course, { port: lab.url.port });
  expect(Number(next.url.port)).toBeGreaterThan(Number(lab.url.port));
  expect(next.token).not.toBe(lab.token);
});

test.skipIf(process.platform === "win32")("ending npm start ends the server", async () => {
  const env = { ...process.env, STATPHYS_HOME: lab.home };
  const npm = spawn("npm", ["start", "--silent", "--", "--no-browser", "--port", "0"], {
    cwd: ROOT,
    env,
  });
  const [url] = /http:\S+/.exec((await once(npm.stdout, "data"))[0]);
  const isUp = () =>
    fetch(url).then(
      (response) => response.ok,
      () => false,
    );
  expect(await isUp()).toBe(true);
  npm.kill();
  await expect.poll(isUp).toBe(false);
});

test.each(["SIGINT", "SIGKILL", "/api/shutdown"])(
  "no kernel outlives the server after %s, even in an endless loop",
  async (end) => {
    const own = await startLab(course);
    const { send } = await open(own, "e.ipynb");
    const pid = Number(
      (await send("console.log(String(process.pid)); while (true) {}")("stream")).text,
    );
    expect(isRunning(pid)).toBe(true);
    if (end.startsWith("/")) await own.api("POST", end);
    else own.server.kill(end);
    const [code] = await own.exited;
    expect(code).toBe(end === "SIGKILL" ? null : 0);
    await expect.poll(() => isRunning(pid)).toBe(false);
  },
);
