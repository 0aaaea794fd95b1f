import path from "node:path";
import { buffer } from "node:stream/consumers";
import { chromium, type Browser, type FrameLocator, type Page } from "playwright-core";
import { startServer } from "../../cli/server";
import type { ErrorCell } from "../../preview/host";
import type { Content } from "../../templates/description";

const DIST = path.join(__dirname, "../../dist");

/** The one Chromium of the whole run. Closing it closes only this connection's pages. */
export const sharedBrowser = (): Promise<Browser> =>
  chromium.connect(process.env.CHROMIUM_ENDPOINT!);

/** The built preview in Chromium. A reference is a defined name, "Sheet!A1" or "A1" on Sheet1. */
export class Preview {
  readonly pane: FrameLocator;
  /** The address of every request, from the page and the pane. */
  readonly requests: string[] = [];
  /** Uncaught errors and console errors, which include breaches of a security policy. */
  readonly problems: string[] = [];

  constructor(
    readonly page: Page,
    readonly origin: string,
  ) {
    this.pane = page.frameLocator("#pane");
    page.on("request", (request) => this.requests.push(request.url()));
    page.on("pageerror", (error) => this.problems.push(error.stack ?? error.message));
    page.on("console", (line) => line.type() === "error" && this.problems.push(line.text()));
  }

  /** An empty cell is null, and an error is its code. */
  values(reference: string): Promise<any[][]> {
    return this.page.evaluate((at) => (window as any).preview.host.values(at), reference);
  }

  async value(reference: string): Promise<any> {
    return (await this.values(reference))[0][0];
  }

  errors(): Promise<ErrorCell[]> {
    return this.page.evaluate(() => (window as any).preview.host.errors());
  }

  sheetNames(): Promise<string[]> {
    return this.page.evaluate(() =>
      (window as any).preview.host.workbook.sheets.map(({ name }: any) => name),
    );
  }

  /** Writes cells without the keyboard. A formula is `{ formula }`. */
  set(reference: string, rows: Content[][]): Promise<void> {
    return this.page.evaluate(
      ([at, cells]) => {
        const { host, grid } = (window as any).preview;
        host.set(at, cells);
        grid.refresh();
      },
      [reference, rows] as const,
    );
  }

  /** Shows the cells and selects them. */
  select(reference: string): Promise<void> {
    return this.page.evaluate((at) => {
      const { host, grid } = (window as any).preview;
      host.select(host.workbook.locate(at));
      grid.refresh();
    }, reference);
  }

  /** Enters a value or a formula with the keyboard. */
  async type(reference: string, entry: string): Promise<void> {
    await this.page
      .locator("#grid canvas[id^=univer-sheet-main]")
      .click({ position: { x: 90, y: 30 } });
    await this.select(reference);
    // Keys that come before the cell's editor has opened are lost.
    await this.page.keyboard.type(entry[0]);
    await this.editing(true);
    // In one piece: a pause inside a name opens the list of functions, which takes the Enter key.
    if (entry.length > 1) await this.page.keyboard.insertText(entry.slice(1));
    await this.page.keyboard.press("Enter");
    await this.editing(false);
    // The selection moves down last of all, once the entry is in the workbook or refused.
    await this.page.waitForFunction((at) => {
      const { workbook } = (window as any).preview.host;
      return workbook.selection.area.row !== workbook.locate(at).area.row;
    }, reference);
  }

  private async editing(isOpen: boolean): Promise<void> {
    await this.page.waitForFunction(
      (wanted) => (window as any).preview.grid.univer.book.isCellEditing() === wanted,
      isOpen,
    );
  }

  async download(start: () => Promise<void>): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()]);
    return {
      name: download.suggestedFilename(),
      bytes: await buffer(await download.createReadStream()),
    };
  }

  /** The line under the grid: the selected cell's error, or why an entry was refused. */
  message(): Promise<string> {
    return this.page.locator("#message").innerText();
  }
}

export const press = ({ pane }: Preview, name: string) =>
  pane.getByRole("button", { name, exact: true }).click();

export const shown = ({ pane }: Preview, text: string | RegExp) =>
  pane.getByText(text).filter({ visible: true }).first().waitFor();

/**
 * Call it in a `describeWith("Chromium", …)` suite, after `npm run build`. It gives a function that
 * opens the preview with an empty workbook, and it closes everything when the suite ends.
 */
export function usePreview(): (colorScheme?: "light" | "dark") => Promise<Preview> {
  let server: Awaited<ReturnType<typeof startServer>>;
  let browser: Browser;
  beforeAll(async () => {
    server = await startServer(DIST, 0);
    browser = await sharedBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return async (colorScheme = "light") => {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      colorScheme,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(60_000);
    const preview = new Preview(page, server.origin);
    await page.goto(`${server.origin}/preview/`);
    await page.waitForFunction(() => "preview" in window);
    return preview;
  };
}
