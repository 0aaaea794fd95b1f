import { existsSync, readFileSync } from "node:fs";
import type { ServerOptions } from "node:https";
import { homedir } from "node:os";
import path from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { InputError } from "../src/errors";
import { ADD_IN_FOLDER, DEVELOPMENT_ORIGIN, DEVELOPMENT_PORT } from "./addIn";

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 0 to 65535.");
}

/** The certificate that Microsoft's office-addin-dev-certs makes, and has the system trust. */
function developmentCertificate(): ServerOptions {
  const [cert, key] = ["localhost.crt", "localhost.key"].map((name) =>
    path.join(homedir(), ".office-addin-dev-certs", name),
  );
  if (!existsSync(cert) || !existsSync(key)) {
    throw new InputError(`--https: ${cert} is missing. Run "npx office-addin-dev-certs install".`);
  }
  return { cert: readFileSync(cert), key: readFileSync(key) };
}

async function serve({ port, https }: { port: number; https?: boolean }): Promise<void> {
  const tls = https ? developmentCertificate() : undefined;
  // Loading HTTP and TLS would slow the start of every other command.
  const { startServer } = await import("./server");
  const { origin } = await startServer(ADD_IN_FOLDER, port, tls);
  console.log(`Preview: ${origin}/preview/`);
  console.log(
    origin === DEVELOPMENT_ORIGIN
      ? `Manifest to sideload: ${path.join(ADD_IN_FOLDER, "manifest.xml")}`
      : `For Excel itself, serve with --https on port ${DEVELOPMENT_PORT}.`,
  );
  console.log("Press Ctrl+C to stop.");
}

export function serveCommand(): Command {
  return new Command("serve")
    .description("serve the add-in and its preview to this computer only")
    .option("--port <number>", "the port; 0 takes any free one", parsePort, DEVELOPMENT_PORT)
    .option("--https", "use the development certificate, as Excel requires")
    .action(serve);
}
