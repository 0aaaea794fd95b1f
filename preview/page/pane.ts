/** The frame that runs the built add-in. */

/** Microsoft's, for which the preview's globals stand in. */
const OFFICE_JS = 'script[src$="/office.js"]';
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowLeft: 10, ArrowRight: -10 };

/** The add-in is served from the folder above the preview. */
const addInUrl = (file: string): string => new URL(`../${file}`, location.href).href;

export async function fetchFromAddIn(file: string): Promise<Response> {
  const response = await fetch(addInUrl(file));
  if (!response.ok) throw new Error(`${file} is missing. Run "npm run build", then reload.`);
  return response;
}

/** Loads taskpane.html as it is, its security policy included, but for office.js. */
export async function loadPane(frame: HTMLIFrameElement, globals: object): Promise<void> {
  const html = await (await fetchFromAddIn("taskpane.html")).text();
  const page = new DOMParser().parseFromString(html, "text/html");
  page.querySelector(OFFICE_JS)?.remove();
  // It must come before the policy, which forbids a base.
  page.head.prepend(Object.assign(page.createElement("base"), { href: addInUrl("taskpane.html") }));
  if (frame.contentDocument?.scripts.length) {
    // Only a new window stops the scripts of the pane that it holds.
    const emptied = new Promise((resolve) =>
      frame.addEventListener("load", resolve, { once: true }),
    );
    frame.src = "about:blank";
    await emptied;
  }
  const view = frame.contentWindow as Window;
  view.document.open();
  Object.assign(view, globals);
  const loaded = new Promise((resolve) => view.addEventListener("load", resolve));
  view.document.write(`<!doctype html>${page.documentElement.outerHTML}`);
  view.document.close();
  await loaded;
}

export function makeResizable(frame: HTMLElement, divider: HTMLElement): void {
  const resize = (width: number): void => {
    const [least, most] = [Number(divider.ariaValueMin), Number(divider.ariaValueMax)];
    divider.ariaValueNow = String(Math.round(Math.min(most, Math.max(least, width))));
    frame.style.width = `${divider.ariaValueNow}px`;
  };
  resize(Number(divider.ariaValueNow));
  divider.onpointerdown = ({ pointerId }) => divider.setPointerCapture(pointerId);
  divider.onpointermove = ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) resize(innerWidth - clientX);
  };
  divider.onkeydown = ({ key }) => resize(frame.offsetWidth + (KEY_STEPS[key] ?? 0));
}
