import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { copyOfCourse, notebookOf, write } from "../../helpers/course.js";
import { startLab } from "../../helpers/lab.js";

const course = copyOfCourse();
const { api, home } = await startLab(course);
const contents = (method, route, body) => api(method, `/api/contents/${route}`, body);
const saveText = (route, content) =>
  contents("PUT", route, { type: "file", format: "text", content });
const onDisk = (name) => readFileSync(path.join(course, name), "utf8");

test("new files get names that are free", async () => {
  const names = [];
  for (const body of [
    { type: "notebook" },
    { type: "notebook" },
    { type: "file", ext: "ts" },
    { type: "directory" },
    { type: "directory" },
  ]) {
    const { status, body: model } = await contents("POST", "", body);
    names.push(`${status} ${model.type} ${model.path}`);
  }
  expect(names).toEqual([
    "201 notebook Untitled.ipynb",
    "201 notebook Untitled1.ipynb",
    "201 file untitled.ts",
    "201 directory Untitled Folder",
    "201 directory Untitled Folder 1",
  ]);
  expect((await contents("GET", "Untitled.ipynb")).body.content.metadata.kernelspec.name).toBe(
    "statphys",
  );
});

test("opening and saving a lecture changes no byte", async () => {
  const route = "notebooks/05-velocity-rescaling.ipynb";
  const before = onDisk(route);
  expect((await contents("PUT", route, (await contents("GET", route)).body)).status).toBe(200);
  expect(onDisk(route)).toBe(before);
});

test("a save replaces the file in one step, and a bad one changes nothing", async () => {
  const route = encodeURIComponent("é 100%#?.ts");
  expect((await saveText(route, "first")).status).toBe(201);
  const file = path.join(course, "é 100%#?.ts");
  const { ino } = statSync(file);
  await saveText(route, "second ✓");
  expect(statSync(file).ino).not.toBe(ino);
  for (const body of [
    {},
    { type: "file", format: "text" },
    { type: "notebook", content: { cells: 1 } },
    { type: "file", format: "base64", content: "<>" },
  ]) {
    expect((await contents("PUT", route, body)).status).toBe(400);
  }
  expect((await api("GET", `/files/${route}`)).body).toBe("second ✓");
});

test("a change on disk changes the hash that the page compares", async () => {
  await saveText("watched.ts", "mine");
  const hash = async () => (await contents("GET", "watched.ts?content=0&hash=1")).body.hash;
  const before = await hash();
  expect(before).toBe((await contents("GET", "watched.ts")).body.hash);
  write(course, "watched.ts", "else");
  expect(await hash()).not.toBe(before);
});

test("an upload in pieces appears only when it is whole, and downloads as it was", async () => {
  const piece = (chunk, bytes) =>
    contents("PUT", "data.bin", {
      type: "file",
      format: "base64",
      chunk,
      content: Buffer.from(bytes).toString("base64"),
    });
  await piece(1, [0, 200]);
  await piece(2, [255]);
  expect(existsSync(path.join(course, "data.bin"))).toBe(false);
  await piece(-1, [7]);
  expect((await contents("GET", "data.bin")).body).toMatchObject({
    format: "base64",
    content: Buffer.from([0, 200, 255, 7]).toString("base64"),
  });
  expect((await contents("GET", "data.bin?format=text")).body.reason).toBe("bad format");
  expect((await contents("GET", "data.bin?type=directory")).body.reason).toBe("bad type");
  expect(
    (await api("GET", "/files/data.bin?download=1")).headers.get("content-disposition"),
  ).toMatch(/^attachment/);
});

test("renaming and copying never replace a file", async () => {
  await Promise.all([saveText("a.ts", "a"), saveText("b.ts", "b")]);
  expect((await contents("PATCH", "a.ts", { path: "b.ts" })).status).toBe(409);
  expect((await contents("PATCH", "a.ts", { path: "exercises/c.ts" })).body.path).toBe(
    "exercises/c.ts",
  );
  expect((await contents("POST", "", { copy_from: "b.ts" })).body.path).toBe("b-Copy1.ts");
  expect((await contents("POST", "", { copy_from: "exercises" })).body.path).toBe(
    "exercises-Copy1",
  );
  expect(["b.ts", "b-Copy1.ts", "exercises-Copy1/c.ts"].map(onDisk)).toEqual(["b", "b", "a"]);
  expect((await contents("GET", "a.ts")).status).toBe(404);
});

test("a checkpoint is made, follows a rename, is restored and is removed", async () => {
  await saveText("draft.ts", "good");
  const {
    status,
    body: { id },
  } = await contents("POST", "draft.ts/checkpoints");
  await saveText("draft.ts", "bad");
  await contents("PATCH", "draft.ts", { path: "final.ts" });
  expect([
    status,
    (await contents("POST", `final.ts/checkpoints/${id}`)).status,
    onDisk("final.ts"),
  ]).toEqual([201, 204, "good"]);
  await contents("DELETE", `final.ts/checkpoints/${id}`);
  expect((await contents("GET", "final.ts/checkpoints")).body).toEqual([]);
});

test("deleting can be undone, by a later server too, without replacing what came since", async () => {
  write(course, "work/answer.ts", "old");
  expect((await contents("DELETE", "work/answer.ts")).status).toBe(204);
  await contents("DELETE", "work");
  write(course, "work/answer.ts", "new");
  const later = await startLab(course, { home });
  const entry = (await later.api("GET", "/api/trash")).body.find(
    (each) => each.path === "work/answer.ts",
  );
  const { body } = await later.api("POST", `/api/trash/${entry.id}/restore`);
  expect([body.path, onDisk(body.path), onDisk("work/answer.ts")]).toEqual([
    "work/answer-Restored1.ts",
    "old",
    "new",
  ]);
  expect((await contents("DELETE", "")).status).toBe(400);
});

test("outputs are trusted only if this user's page made them, whatever the file claims", async () => {
  const cell = (html, trusted) => ({
    source: "1",
    metadata: { trusted },
    outputs: [{ output_type: "display_data", metadata: {}, data: { "text/html": html } }],
  });
  const marks = async () =>
    (await contents("GET", "guest.ipynb")).body.content.cells.map(
      ({ metadata }) => metadata.trusted,
    );
  write(
    course,
    "guest.ipynb",
    JSON.stringify(notebookOf(cell("theirs", true), cell("also theirs", true))),
  );
  expect(await marks()).toEqual([false, false]);
  await contents("PUT", "guest.ipynb", {
    type: "notebook",
    content: notebookOf(cell("rerun", true), cell("also theirs", false)),
  });
  expect(await marks()).toEqual([true, false]);
  expect(onDisk("guest.ipynb")).not.toContain("trusted");
  write(course, "guest.ipynb", onDisk("guest.ipynb").replace("rerun", "edited"));
  expect(await marks()).toEqual([false, false]);
});

test("a damaged notebook is named, and opens as text", async () => {
  write(course, "cut.ipynb", '{ "cells": [');
  expect(await contents("GET", "cut.ipynb")).toMatchObject({
    status: 400,
    body: { message: expect.stringMatching(/cut\.ipynb.*cut-off/) },
  });
  expect((await contents("GET", "cut.ipynb?type=file")).body.content).toBe('{ "cells": [');
});

test("settings outlast the server, and bad ones are refused", async () => {
  const route = "/lab/api/settings/@jupyterlab/apputils-extension:themes";
  expect((await api("PUT", route, { raw: '{ theme: "JupyterLab Dark" } // mine' })).status).toBe(
    204,
  );
  expect((await api("PUT", route, { raw: "{ theme" })).status).toBe(400);
  expect((await (await startLab(course, { home })).api("GET", route)).body.settings).toEqual({
    theme: "JupyterLab Dark",
  });
});

test("a damaged store is set aside, and one from a newer version is left alone", async () => {
  write(home, "settings.json", "{ oops");
  expect((await api("GET", "/lab/api/settings")).status).toBe(200);
  write(home, "layouts.json", '{ "version": 2, "entries": {} }');
  await expect(startLab(course, { home })).rejects.toThrow("written by a newer statphys");
});

test("outputs and attachments that Jupyter has stored as lines reach the page in one piece", async () => {
  const cellsWith = (text) => {
    const data = { "text/plain": text, "application/x+json": ["a", "b"] };
    const outputs = [
      { output_type: "stream", name: "stdout", text },
      { output_type: "display_data", metadata: {}, data },
    ];
    return [
      { source: "", outputs },
      { source: "", attachments: { a: { "image/svg+xml": text } } },
    ];
  };
  write(course, "lines.ipynb", JSON.stringify(notebookOf(...cellsWith(["a\n", "b"]))));
  expect((await contents("GET", "lines.ipynb")).body.content.cells).toMatchObject(
    cellsWith("a\nb"),
  );
});
