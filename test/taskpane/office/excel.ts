/** The built pane on Microsoft's own office.js, with the preview's workbook in Excel's place. */
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Browser, Page, Route } from "playwright-core";
import type { Host } from "../../../preview/host";
import { requestContext } from "../../../preview/office/workbook";
import { Calls } from "./calls";
import { Requests } from "./requests";

export const DIST = path.join(__dirname, "../../../dist");
const LIBRARY = path.join(__dirname, "../../../node_modules/@microsoft/office-js/dist");
const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const REQUIREMENTS = {
  excelapi: "1.15",
  customfunctions: "1.9",
  customfunctionsruntime: "1.3",
  sharedruntime: "1.1",
  compressedfile: "1.1",
  file: "1.1",
};

export type Build = "Windows" | "Web";

export class MockExcel {
  readonly host: Host;
  /** The files that the pane has opened as new workbooks. */
  readonly opened: Uint8Array[] = [];
  /** Uncaught errors, in the page or in answering it. */
  readonly problems: string[] = [];
  /** Each request that was stopped because it would have left this computer. */
  readonly stopped: string[] = [];
  readonly libraryFiles: string[] = [];
  private readonly calls: Calls;
  private readonly requests: Requests;
  private file: Uint8Array = new Uint8Array();

  private constructor(
    readonly page: Page,
    build: Build,
  ) {
    const metadata = JSON.parse(readFileSync(path.join(DIST, "functions.json"), "utf8"));
    this.calls = new Calls(metadata, build === "Web" ? null : 0);
    this.host = this.calls.host;
    const { workbook, application } = requestContext(this.host) as any;
    const open = (base64: string) => void this.opened.push(Buffer.from(base64, "base64"));
    application.createWorkbook = (base64: string) => ({ open: () => open(base64) });
    const root = { ...workbook, application, createAndOpenWorkbook: open };
    this.requests = new Requests(root, this.calls);
  }

  static async open(browser: Browser, origin: string, build: Build): Promise<MockExcel> {
    const page = await browser.newPage({ viewport: { width: 330, height: 560 } });
    page.setDefaultTimeout(60_000);
    const excel = new MockExcel(page, build);
    page.on("pageerror", (error) => excel.problems.push(error.stack ?? error.message));
    await page.route(
      (url) => url.origin !== origin,
      (route) => excel.answerOutside(route),
    );
    await page.exposeFunction("askExcel", (what: "run", ...args: [any]) => excel[what](...args));
    const bridge = readFileSync(path.join(__dirname, "bridge.js"), "utf8");
    await page.addInitScript(`{${bridge}} connect${build}('${JSON.stringify(REQUIREMENTS)}');`);
    await page.goto(`${origin}/taskpane.html`);
    return excel;
  }

  /** Resolves once every function has answered. */
  async calculated(): Promise<void> {
    while (!this.calls.isIdle) {
      await this.sendCalls();
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }

  run(batch: string): string {
    const body = this.requests.run(JSON.parse(batch));
    // Excel calculates soon after a request, but not between the parts of one change.
    if (!batch.includes("SuspendApiCalculation")) void this.sendCalls();
    return JSON.stringify(body);
  }

  openFile(): number {
    return (this.file = this.host.xlsx()).length;
  }

  slice(start: number, size: number): number[] {
    return Array.from(this.file.subarray(start, start + size));
  }

  private async sendCalls(): Promise<void> {
    const entries = this.calls.take();
    if (entries.length === 0) return;
    await this.page
      .evaluate((json) => (window as any).tellPane(JSON.parse(json)), JSON.stringify(entries))
      .catch((error) => this.problems.push(String(error)));
  }

  private answerOutside(route: Route): Promise<void> {
    const url = route.request().url();
    const name = url.startsWith(CDN) ? url.slice(CDN.length) : undefined;
    // Without its telemetry script, office.js has nothing to send to Microsoft.
    if (!name || name.startsWith("telemetry/") || !existsSync(path.join(LIBRARY, name))) {
      this.stopped.push(url);
      return route.abort();
    }
    this.libraryFiles.push(name);
    const ending = name.startsWith("excel-web") ? "\n;onWebBuildLoaded();" : "";
    const body = readFileSync(path.join(LIBRARY, name), "utf8") + ending;
    return route.fulfill({ contentType: "text/javascript; charset=utf-8", body });
  }
}
