import { createHash, timingSafeEqual } from "node:crypto";
import type { FastifyReply, FastifyRequest } from "fastify";
import { HttpError } from "./http-error.js";

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Whoever gets past this can run code as the user, so it stands before every route and socket. */
export function guard(token: string, request: FastifyRequest, reply: FastifyReply): void {
  const { host = "", origin, authorization = "", "sec-fetch-site": site } = request.headers;
  // A web page can point a name of its own at 127.0.0.1, but the browser then sends that name.
  // Any port will do, so that an SSH tunnel works.
  if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(host)) {
    throw new HttpError(403, "This server answers only to 127.0.0.1 and localhost.");
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new HttpError(403, "This server answers only to its own page.");
  }

  const isToken = (given: unknown): boolean =>
    typeof given === "string" && timingSafeEqual(digest(given), digest(token));
  const cookieName = `statphys-${request.socket.localPort}`;
  if (isToken(/^(?:token|bearer)\s+(.*)$/i.exec(authorization)?.[1])) return;
  if (isToken((request.query as { token?: unknown }).token)) {
    reply.setCookie(cookieName, token, { path: "/", httpOnly: true, sameSite: "strict" });
    return;
  }
  // Browsers send the cookie from pages on every port of this host, not just from ours.
  const isOurPage = site === undefined || site === "same-origin" || site === "none";
  if (isOurPage && isToken(request.cookies[cookieName])) return;
  throw new HttpError(
    403,
    "The token is missing or wrong. Open the address that `statphys lab` printed, with its ?token=.",
  );
}
