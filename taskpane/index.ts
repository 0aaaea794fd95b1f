/** The pane's entry. It stays tiny, because Excel calls no function until Office is ready. */
import { whenReady } from "./excel/host";

/** The interface needs Safari 16.4, the first that can look behind in a regular expression. */
function isWebViewRecent(): boolean {
  try {
    return new RegExp("(?<=a)b").test("ab");
  } catch {
    return false;
  }
}

async function start(pane: HTMLElement, status: HTMLElement): Promise<void> {
  try {
    if (!(await whenReady())) {
      status.textContent = "This page is Firedamp's task pane. Open it from Excel's Home tab.";
    } else if (!isWebViewRecent()) {
      status.textContent =
        "Firedamp needs Safari 16.4 or later, which Excel for Mac uses to show this pane. Update " +
        "Safari or macOS, or use Excel on the web in a current browser.";
    } else {
      const { mount } = await import(/* webpackChunkName: "interface" */ "./ui/mount");
      mount(pane);
    }
  } catch (error) {
    status.textContent = `Firedamp could not start. Check the connection, then reload. ${error}`;
  }
}

const [pane, status] = ["pane", "starting"].map((id) => document.getElementById(id));
if (pane && status) void start(pane, status);
