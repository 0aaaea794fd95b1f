/** A static file server for one folder, on loopback only. */
import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { InputError } from "../src/errors";

const LOOPBACK = "127.0.0.1";
/** Any other Host is a page elsewhere that has pointed its own name at this machine. */
const LOCAL_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".xml": "application/xml",
};

export interface Server {
  /** Such as "http://localhost:3000". */
  readonly origin: string;
  readonly close: () => Promise<void>;
}

/** The file that a URL's path names, if it lies inside `root` once links are followed. */
async function fileWithin(root: string, urlPath: string): Promise<string | undefined> {
  try {
    const relative = decodeURIComponent(urlPath.endsWith("/") ? `${urlPath}index.html` : urlPath);
    const file = await realpath(path.join(root, relative));
    return file.startsWith(root + path.sep) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

async function respond(
  root: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const refuse = (status: number): void => {
    response.writeHead(status, { "Content-Type": "text/plain" }).end(http.STATUS_CODES[status]);
  };
  if (!LOCAL_HOST.test(request.headers.host ?? "")) return refuse(403);
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(405);
  const [urlPath] = (request.url ?? "/").split("?");
  if (urlPath === "/" || urlPath === "/preview") {
    response.writeHead(302, { Location: "/preview/" }).end();
    return;
  }
  const file = await fileWithin(root, urlPath);
  if (!file) return refuse(404);
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream",
    // Excel keeps the ribbon's icons in its cache, and may show none that it cannot keep.
    "Cache-Control": urlPath.startsWith("/assets/") ? "public, max-age=86400" : "no-cache",
    "X-Content-Type-Options": "nosniff",
    // Excel on the web fetches the functions' metadata from its own origin.
    ...(urlPath === "/functions.json" && { "Access-Control-Allow-Origin": "*" }),
  });
  await pipeline(createReadStream(file), response);
}

/** Port 0 takes any free port. With `tls` it serves HTTPS, which Excel requires. */
export async function startServer(
  folder: string,
  port: number,
  tls?: https.ServerOptions,
): Promise<Server> {
  const root = await realpath(folder);
  const server = tls ? https.createServer(tls) : http.createServer();
  server.on("request", (request: IncomingMessage, response: ServerResponse) => {
    respond(root, request, response).catch(() => response.destroy());
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const inUse = `Port ${port} is in use. Stop the program that has it, or choose another port.`;
      reject(error.code === "EADDRINUSE" ? new InputError(inUse) : error);
    });
    server.listen(port, LOOPBACK, resolve);
  });
  return {
    origin: `${tls ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
