import type { FastifyInstance } from "fastify";
import { panelFiles, workerScript } from "../../notebook/panel/node/panel-files.js";

/** Any output can name a panel, trusted or not. So its worker may compute, and reach nothing. */
const COMPUTE_ONLY = "default-src 'none'; script-src 'wasm-unsafe-eval'";

export function panelRoutes(app: FastifyInstance, course: string): void {
  app.get<{ Params: { id: string } }>("/panels/:id.js", ({ params }, reply) => {
    const file = panelFiles(course).get(params.id);
    if (!file) return reply.callNotFound();
    return reply
      .type("text/javascript; charset=utf-8")
      .headers({ "content-security-policy": COMPUTE_ONLY, "cache-control": "no-store" })
      .send(workerScript(file));
  });
}
