import { symlinkSync, readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import { copyOfCourse, scratch, write } from "../../helpers/course.js";
import { startLab } from "../../helpers/lab.js";

const [course, outside] = [copyOfCourse(), scratch()];
const secret = write(outside, "secret.txt", "secret");
const { url, token, api } = await startLab(course);
const authorization = `token ${token}`;

/** A request exactly as given: `fetch` would tidy the path and refuse the headers. */
function raw(route, headers = {}, method = "GET") {
  return new Promise((resolve, reject) => {
    request({ host: url.hostname, port: url.port, path: route, method, headers }, (response) =>
      resolve(response.resume()),
    )
      .on("error", reject)
      .end();
  });
}
const status = async (...args) => (await raw(...args)).statusCode;

function socketStatus(route, headers) {
  return new Promise((resolve) => {
    const socket = new WebSocket(`ws://${url.host}${route}`, { headers });
    socket.on("open", () => resolve(101) ?? socket.close());
    socket.on("unexpected-response", (_, response) => resolve(response.resume().statusCode));
  });
}

test("the address is on loopback, with a long token, at the first notebook", () => {
  expect(url.href).toMatch(
    /^http:\/\/127\.0\.0\.1:\d+\/lab\/tree\/notebooks\/00-getting-started\.ipynb\?token=[0-9a-f]{48}$/,
  );
});

test.runIf(process.platform === "linux")("the server listens on loopback alone", () => {
  const port = Number(url.port).toString(16).toUpperCase().padStart(4, "0");
  const listening = [
    ...readFileSync("/proc/net/tcp", "utf8").matchAll(
      new RegExp(` (\\w+):${port} 00000000:0000 0A`, "g"),
    ),
  ];
  expect(listening.map((match) => match[1])).toEqual(["0100007F"]);
});

test.each([
  "/lab",
  "/api/contents",
  "/api/kernels",
  "/api/sessions",
  "/api/kernelspecs",
  "/api/trash",
  "/lab/api/settings",
  "/files/notebooks/00-getting-started.ipynb",
  "/static/lab.js",
])("%s needs the token", async (route) => {
  expect(await status(route)).toBe(403);
  expect(await status(route, { authorization: `token ${"0".repeat(48)}` })).toBe(403);
  expect(await status(route, { authorization })).toBe(200);
});

test("the address sets a cookie, which works for our page and not for another on this host", async () => {
  const [line] = (await raw(url.pathname + url.search)).headers["set-cookie"];
  expect(line).toMatch(/HttpOnly; SameSite=Strict/);
  const cookie = line.split(";")[0];
  expect(await status("/api/contents", { cookie, origin: url.origin })).toBe(200);
  expect(await status("/api/contents", { cookie, "sec-fetch-site": "same-site" })).toBe(403);
  expect(await status("/api/kernels", { cookie, origin: "http://127.0.0.1:1" }, "POST")).toBe(403);
});

test.each([
  { host: "course.example" },
  { host: "localhost.example" },
  { origin: "http://course.example" },
  { origin: "null" },
])("%j is refused even with the token", async (headers) =>
  expect(await status("/api/contents", { authorization, ...headers })).toBe(403),
);

test("WebSockets are guarded in the same way", async () => {
  const route = `/api/kernels/${(await api("POST", "/api/kernels")).body.id}/channels`;
  expect(await socketStatus(route, {})).toBe(403);
  expect(await socketStatus("/api/events/subscribe", {})).toBe(403);
  expect(await socketStatus(route, { authorization, origin: "http://course.example" })).toBe(403);
  expect(await socketStatus("/api/kernels/none/channels", { authorization })).toBe(404);
  expect(await socketStatus(route, { authorization })).toBe(101);
});

describe("nothing outside the course is reachable", () => {
  const up = `../${encodeURIComponent(path.basename(outside))}/secret.txt`;
  const file = { type: "file", format: "text", content: "changed" };

  test.each([
    up,
    up.replaceAll("/", "%2F"),
    up.replace("..", "%2e%2e"),
    up.replaceAll("/", "%5C"),
    "notebooks%00",
  ])("by the path %s", async (route) => {
    for (const root of ["/api/contents/", "/files/"])
      expect(await status(root + route, { authorization })).toBe(403);
  });

  test("by a path in a body", async () => {
    const target = decodeURIComponent(up);
    expect((await api("POST", "/api/contents", { copy_from: target })).status).toBe(403);
    expect((await api("PATCH", "/api/contents/exercises", { path: `${target}2` })).status).toBe(
      403,
    );
    expect((await api("POST", "/api/contents", { type: "file", ext: `/${target}2` })).status).toBe(
      400,
    );
    expect((await api("POST", "/api/sessions", { path: target })).status).toBe(403);
  });

  test.skipIf(process.platform === "win32")(
    "by a link to a file, a folder, nothing yet, or where checkpoints and trash go",
    async () => {
      const links = {
        file: secret,
        folder: outside,
        dangling: path.join(outside, "new.txt"),
        ".ipynb_checkpoints": outside,
        ".statphys": outside,
      };
      for (const [name, target] of Object.entries(links))
        symlinkSync(target, path.join(course, name));
      for (const route of ["file", "folder/secret.txt", "folder/new.txt", "dangling"]) {
        expect((await api("GET", `/files/${route}`)).status).toBe(403);
        expect((await api("PUT", `/api/contents/${route}`, file)).status).toBe(403);
      }
      write(course, "own.txt", "own");
      expect((await api("POST", "/api/contents/own.txt/checkpoints")).status).toBe(403);
      expect((await api("DELETE", "/api/contents/own.txt")).status).toBe(403);
      expect(
        (await api("GET", "/api/contents")).body.content.map(({ name }) => name).sort(),
      ).toEqual(["exercises", "notebooks", "own.txt"]);
      expect([readdirSync(outside), readFileSync(secret, "utf8")]).toEqual([
        ["secret.txt"],
        "secret",
      ]);
    },
  );
});

test.each(["page.html", "image.svg", "script.js"])(
  "%s is served so that it cannot script the page",
  async (name) => {
    write(course, name, "<script>alert(1)</script>");
    const { headers } = await api("GET", `/files/${name}`);
    expect(headers.get("content-security-policy")).toMatch(/^sandbox;/);
    expect(headers.get("x-content-type-options")).toBe("nosniff");
    expect(headers.get("content-type")).not.toContain("javascript");
  },
);

test("a path stays text in the page", async () => {
  const { body } = await api("GET", `/lab/tree/${encodeURIComponent("</script><b>")}`);
  expect(body).not.toContain("<b>");
});
