import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import path from "node:path";
import type { FastifyInstance } from "fastify";
import { KERNEL_NAME } from "../../course/ipynb.js";
import { kernelJson } from "../../kernel/node/spec.js";
import { plotlyScript } from "../../system/node/paths.js";
import type { CourseFolder } from "./course-folder.js";
import { HttpError } from "./http-error.js";
import { Kernels, type LabKernel } from "./kernels.js";

/** Ties a document to a kernel. */
interface Session {
  id: string;
  path: string;
  name: string;
  type: string;
  kernel: LabKernel;
}

interface Route {
  Params: { id: string };
  Querystring: { session_id?: string };
  Body?: { path?: string; name?: string; type?: string; kernel?: { id?: string; name?: string } };
}

/** The status, kernelspecs, kernels and sessions APIs, and the kernels' WebSockets. */
export function kernelRoutes(app: FastifyInstance, course: CourseFolder): void {
  const kernels = new Kernels();
  const sessions = new Map<string, Session>();
  const spec = { name: KERNEL_NAME, spec: kernelJson(), resources: {} };
  const modelOf = (session: Session): object => ({ ...session, kernel: session.kernel.model });

  /** Starts a kernel in the folder of a document, or in the nearest one above that exists. */
  function start(documentPath = "", name?: string): LabKernel {
    if (name && name !== KERNEL_NAME)
      throw new HttpError(501, `There is no kernel "${name}". Choose "${KERNEL_NAME}".`);
    let folder = course.locate(documentPath).file;
    while (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      folder = path.dirname(folder);
    return kernels.start(folder);
  }

  function stop(kernel: LabKernel): Promise<void> {
    for (const session of sessions.values())
      if (session.kernel === kernel) sessions.delete(session.id);
    return kernels.stop(kernel);
  }

  function sessionWith(id: string): Session {
    const session = sessions.get(id);
    if (!session) throw new HttpError(404, `There is no session ${id}.`);
    return session;
  }

  app.addHook("preClose", async () => {
    await Promise.all(kernels.all().map(stop));
  });

  const started = new Date().toISOString();
  app.get("/api/status", () => {
    const models = kernels.all().map((kernel) => kernel.model);
    return {
      started,
      last_activity: [started, ...models.map((each) => each.last_activity)].sort().at(-1),
      connections: models.reduce((sum, each) => sum + each.connections, 0),
      kernels: models.length,
    };
  });

  app.get("/api/kernelspecs", () => ({
    default: KERNEL_NAME,
    kernelspecs: { [KERNEL_NAME]: spec },
  }));
  app.get(`/api/kernelspecs/${KERNEL_NAME}`, () => spec);
  app.get(`/kernelspecs/${KERNEL_NAME}/plotly.js`, (_, reply) =>
    reply.sendFile("plotly.js", path.dirname(plotlyScript())),
  );

  app.get("/api/kernels", () => kernels.all().map((kernel) => kernel.model));
  app.post<Route>("/api/kernels", ({ body }, reply) => {
    const kernel = start(body?.path, body?.name);
    return reply.code(201).header("location", `/api/kernels/${kernel.id}`).send(kernel.model);
  });
  app.get<Route>("/api/kernels/:id", ({ params }) => kernels.get(params.id).model);
  app.delete<Route>("/api/kernels/:id", async ({ params }, reply) => {
    await stop(kernels.get(params.id));
    return reply.code(204).send();
  });
  app.post<Route>("/api/kernels/:id/interrupt", async ({ params }, reply) => {
    await kernels.get(params.id).interrupt();
    return reply.code(204).send();
  });
  app.post<Route>("/api/kernels/:id/restart", async ({ params }, reply) => {
    const kernel = kernels.get(params.id);
    await kernel.restart();
    return reply.header("location", `/api/kernels/${kernel.id}`).send(kernel.model);
  });
  app.get<Route>(
    "/api/kernels/:id/channels",
    {
      websocket: true,
      preHandler: ({ params }, _, done) => void (kernels.get(params.id) && done()),
    },
    (socket, { params, query }) => kernels.get(params.id).connect(socket, query.session_id),
  );

  app.get("/api/sessions", () => [...sessions.values()].map(modelOf));
  app.post<Route>("/api/sessions", ({ body = {} }, reply) => {
    const { path: documentPath, name = "", type = "notebook", kernel = {} } = body;
    if (documentPath === undefined) throw new HttpError(400, 'A session needs a "path".');
    const session = [...sessions.values()].find((each) => each.path === documentPath) ?? {
      id: randomUUID(),
      path: documentPath,
      name,
      type,
      kernel: kernel.id ? kernels.get(kernel.id) : start(documentPath, kernel.name),
    };
    sessions.set(session.id, session);
    return reply.code(201).header("location", `/api/sessions/${session.id}`).send(modelOf(session));
  });
  app.get<Route>("/api/sessions/:id", ({ params }) => modelOf(sessionWith(params.id)));
  app.patch<Route>("/api/sessions/:id", async ({ params, body = {} }) => {
    const session = sessionWith(params.id);
    const { path: documentPath = session.path, name = session.name, type = session.type } = body;
    const old = session.kernel;
    if (body.kernel?.id) session.kernel = kernels.get(body.kernel.id);
    else if (body.kernel?.name) session.kernel = start(documentPath, body.kernel.name);
    Object.assign(session, { path: documentPath, name, type });
    if (![...sessions.values()].some((each) => each.kernel === old)) await stop(old);
    return modelOf(session);
  });
  app.delete<Route>("/api/sessions/:id", async ({ params }, reply) => {
    await stop(sessionWith(params.id).kernel);
    return reply.code(204).send();
  });
}
