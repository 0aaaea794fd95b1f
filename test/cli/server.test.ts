import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import http from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { startServer, type Server } from "../../cli/server";

const folder = mkdtempSync(path.join(tmpdir(), "firedamp-server-"));
const root = path.join(folder, "site");
let server: Server;

beforeAll(async () => {
  mkdirSync(path.join(root, "preview"), { recursive: true });
  writeFileSync(path.join(root, "preview/index.html"), "the preview");
  mkdirSync(path.join(root, "assets"));
  writeFileSync(path.join(root, "assets/icon-32.png"), "an icon");
  writeFileSync(path.join(folder, "site-private.txt"), "private");
  symlinkSync(folder, path.join(root, "link"), "junction");
  server = await startServer(root, 0);
});

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

const port = () => Number(new URL(server.origin).port);

/** Sends the path as it is written, which fetch would tidy. */
const request = (target: string, options = {}) =>
  new Promise<http.IncomingMessage>((resolve, reject) => {
    const settings = { host: "127.0.0.1", port: port(), path: target, ...options };
    http
      .request(settings, (response) => resolve(response.resume()))
      .on("error", reject)
      .end();
  });

test("icons may be cached, and the pages that lead to a new version may not", async () => {
  const caching = async (target: string) => (await request(target)).headers["cache-control"];
  expect(await caching("/assets/icon-32.png")).toMatch(/^public, max-age=[1-9]/);
  expect(await caching("/preview/")).toBe("no-cache");
});

test("the root leads to the preview", async () => {
  const response = await fetch(server.origin);
  expect(response.headers.get("content-type")).toContain("text/html");
  expect(await response.text()).toBe("the preview");
});

test.each([
  "/../site-private.txt",
  "/%2e%2e/site-private.txt",
  "/..%2fsite-private.txt",
  "/..%5csite-private.txt",
  "/link/site-private.txt",
  "/%00",
  "/%zz",
])("%s is not served", async (target) => {
  expect((await request(target)).statusCode).toBe(404);
});

test("other host names and methods are refused", async () => {
  expect((await request("/preview/", { headers: { host: "example.test" } })).statusCode).toBe(403);
  expect((await request("/preview/", { method: "PUT" })).statusCode).toBe(405);
});

test("it listens on loopback only", async () => {
  const listen = jest.spyOn(http.Server.prototype, "listen");
  await (await startServer(root, 0)).close();
  expect(listen).toHaveBeenCalledWith(0, "127.0.0.1", expect.anything());
  listen.mockRestore();
});

test("a port in use is named", async () => {
  await expect(startServer(root, port())).rejects.toThrow(`Port ${port()} is in use`);
});
