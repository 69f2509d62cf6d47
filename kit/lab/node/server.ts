import { randomBytes } from "node:crypto";
import type { AddressInfo } from "node:net";
import cookies from "@fastify/cookie";
import staticFiles from "@fastify/static";
import websockets from "@fastify/websocket";
import Fastify, { type FastifyInstance } from "fastify";
import { InputError } from "../../../lib/core/errors.js";
import { listLectures } from "../../course/node/folder.js";
import { isObject } from "../../system/json.js";
import { built } from "../../system/node/paths.js";
import { CourseFolder } from "./course-folder.js";
import { fileRoutes } from "./file-routes.js";
import { guard } from "./guard.js";
import { asHttpError, HttpError } from "./http-error.js";
import { kernelRoutes } from "./kernel-routes.js";
import { pageRoutes } from "./page-routes.js";
import { panelRoutes } from "./panel-routes.js";
import { settingsRoutes } from "./settings-routes.js";
import { userFolder } from "../../system/node/store.js";
import { Trust } from "./trust.js";

export interface Lab {
  /** The address of the first notebook, with the token. */
  url: string;
  port: number;
  /** Stops the server and all its kernels. */
  close(): Promise<void>;
}

const HOST = "127.0.0.1";
const PORTS_TO_TRY = 100;
const LARGEST_BODY = 256 * 2 ** 20;
const TEXT_FIELDS = ["path", "name", "type", "format", "ext", "copy_from", "raw"];

/** Serves JupyterLab on a course folder, at `port` or the next one that is free. */
export async function startLab(root: string, port: number): Promise<Lab> {
  const course = new CourseFolder(root);
  const token = randomBytes(24).toString("hex");
  const first = listLectures(root).at(0);
  const home = first ? `/lab/tree/notebooks/${first}.ipynb` : "/lab";

  const app = Fastify({
    bodyLimit: LARGEST_BODY,
    forceCloseConnections: true,
    routerOptions: { ignoreTrailingSlash: true },
  });
  await app.register(cookies);
  await app.register(websockets, { options: { handleProtocols: () => false } });
  app.addHook("onRequest", (request, reply, done) => {
    reply.headers({
      "x-content-type-options": "nosniff",
      "referrer-policy": "same-origin",
      "cross-origin-resource-policy": "same-origin",
      "content-security-policy": "frame-ancestors 'self'",
    });
    guard(token, request, reply);
    done();
  });
  app.setErrorHandler((error: Error, _, reply) => {
    const { statusCode, message, reason } = asHttpError(error);
    return reply.code(statusCode).type("application/json").send({ message, reason });
  });
  // Jupyter's clients label their JSON in several ways, and send empty bodies too.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "string" }, (_: unknown, text: string) =>
    Promise.resolve(text).then(parseBody),
  );

  await app.register(staticFiles, { root: built("lab"), prefix: "/static/" });
  pageRoutes(app, token, home);
  panelRoutes(app, course.root);
  settingsRoutes(app, userFolder(), course.root);
  fileRoutes(app, course, new Trust(userFolder()));
  kernelRoutes(app, course);
  app.post("/api/shutdown", (_, reply) => {
    reply.raw.once("finish", () => void app.close());
    return {};
  });

  const bound = await listen(app, port);
  return {
    url: `http://${HOST}:${bound}${home}?token=${token}`,
    port: bound,
    close: () => app.close(),
  };
}

function parseBody(text: string): object {
  let body: unknown;
  try {
    body = JSON.parse(text || "{}");
  } catch {
    body = undefined;
  }
  if (!isObject(body)) throw new HttpError(400, "The body of the request is not a JSON object.");
  const fields = Object.entries(body).filter(([, value]) => value !== null);
  const [wrong] =
    fields.find(([name, value]) => TEXT_FIELDS.includes(name) && typeof value !== "string") ?? [];
  if (wrong) throw new HttpError(400, `"${wrong}" must be text.`);
  return Object.fromEntries(fields);
}

async function listen(app: FastifyInstance, first: number): Promise<number> {
  const last = Math.min(first + PORTS_TO_TRY - 1, 65535);
  for (let port = first; port <= last; port++) {
    try {
      await app.listen({ host: HOST, port });
      return (app.server.address() as AddressInfo).port;
    } catch (error) {
      if (!["EADDRINUSE", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? ""))
        throw error;
    }
  }
  throw new InputError(`No port from ${first} to ${last} is free. Choose another with --port.`);
}
