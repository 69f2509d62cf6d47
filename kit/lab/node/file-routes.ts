import { existsSync, statSync } from "node:fs";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { Checkpoints } from "./checkpoints.js";
import { Contents, type Upload } from "./contents.js";
import { isTaken, type CourseFolder, type Place } from "./course-folder.js";
import { HttpError } from "./http-error.js";
import { describe, readModel, type Model, type ModelQuery } from "./models.js";
import { Trash } from "./trash.js";
import type { Trust } from "./trust.js";

type FileRequest = FastifyRequest<{
  Params: { "*"?: string };
  Querystring: ModelQuery & { download?: string };
  Body?: Upload & { path?: string; copy_from?: string; ext?: string };
}>;

/** The contents API with its checkpoints, the trash, and downloads. */
export function fileRoutes(app: FastifyInstance, course: CourseFolder, trust: Trust): void {
  const checkpoints = new Checkpoints(course);
  const contents = new Contents(course, trust, checkpoints);
  const trash = new Trash(course);

  function answer(reply: FastifyReply, status: number, place: Place): Promise<Model> {
    reply
      .code(status)
      .header(
        "location",
        `/api/contents/${place.path.split("/").map(encodeURIComponent).join("/")}`,
      );
    return describe(place);
  }

  async function onFile(
    { method, query, body = {} }: FileRequest,
    reply: FastifyReply,
    place: Place,
  ): Promise<unknown> {
    switch (method) {
      case "PUT": {
        const status = isTaken(place.file) ? 200 : 201;
        await contents.save(place, body);
        if (body.chunk === undefined || body.chunk === -1) return answer(reply, status, place);
        return {
          ...(await describe(course.parentOf(place))),
          name: place.name,
          path: place.path,
          type: "file",
        };
      }
      case "POST": {
        if ((await describe(place)).type !== "directory")
          throw new HttpError(400, `${place.path} is not a folder.`);
        const source = body.copy_from && course.locate(body.copy_from);
        return answer(
          reply,
          201,
          await (source
            ? contents.copy(source, place)
            : contents.create(place, body.type, body.ext)),
        );
      }
      case "PATCH": {
        if (body.path === undefined) throw new HttpError(400, 'To rename, give the new "path".');
        const target = course.locate(body.path);
        await contents.move(place, target);
        return answer(reply, 200, target);
      }
      case "DELETE":
        await trash.put(place);
        return reply.code(204).send();
      default: {
        const model = await readModel(course, trust, place, query);
        reply.header("last-modified", new Date(model.last_modified).toUTCString());
        return model;
      }
    }
  }

  async function onCheckpoint(
    method: string,
    reply: FastifyReply,
    place: Place,
    id?: string,
  ): Promise<unknown> {
    if (!id && method === "GET") return checkpoints.list(place);
    if (!id && method === "POST") return reply.code(201).send(await checkpoints.create(place));
    if (id && method === "POST") await checkpoints.restore(place, id);
    else if (id && method === "DELETE") await checkpoints.remove(place, id);
    else throw new HttpError(405, `Checkpoints do not support ${method}.`);
    return reply.code(204).send();
  }

  function handler(request: FileRequest, reply: FastifyReply): Promise<unknown> {
    const requested = request.params["*"] ?? "";
    const [, owner, id] = /^(.+)\/checkpoints(?:\/([^/]+))?\/?$/.exec(requested) ?? [];
    const place = owner === undefined ? undefined : course.locate(owner);
    // A folder may hold something of its own that is called "checkpoints".
    if (place && !(existsSync(place.file) && statSync(place.file).isDirectory()))
      return onCheckpoint(request.method, reply, place, id);
    return onFile(request, reply, course.locate(requested));
  }

  for (const url of ["/api/contents", "/api/contents/*"]) {
    app.route({ method: ["GET", "PUT", "POST", "PATCH", "DELETE"], url, handler });
  }
  app.get("/api/trash", () => trash.list());
  app.post<{ Params: { id: string } }>("/api/trash/:id/restore", async ({ params }) =>
    describe(await trash.restore(params.id)),
  );

  app.get("/files/*", async (request: FileRequest, reply) => {
    const place = course.locate(request.params["*"] ?? "");
    if ((await describe(place)).type === "directory")
      throw new HttpError(400, "A folder cannot be downloaded. Choose its files.");
    // The sandbox gives a page or an SVG an origin of its own and no scripts.
    reply.header(
      "content-security-policy",
      "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'",
    );
    if (request.query.download)
      reply.header(
        "content-disposition",
        `attachment; filename*=UTF-8''${encodeURIComponent(place.name).replaceAll("'", "%27")}`,
      );
    const isCode = /\.[cm]?[jt]s$/i.test(place.name);
    if (isCode) reply.type("text/plain; charset=utf-8");
    return reply.sendFile(place.path, course.root, { contentType: !isCode });
  });
}
