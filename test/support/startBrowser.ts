import { chromium } from "playwright-core";
import { findProgram } from "./programs";

/** Starts the Chromium that every browser test of the run connects to. */
export default async function startBrowser() {
  const executablePath = findProgram("Chromium");
  if (!executablePath) return;
  const args = ["--disable-gpu", "--disable-quic"];
  const server = await chromium.launchServer({ executablePath, args, host: "127.0.0.1" });
  process.env.CHROMIUM_ENDPOINT = server.wsEndpoint();
  Object.assign(globalThis, { browserServer: server });
}
