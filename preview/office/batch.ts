/**
 * The add-in's side of the Excel API: proxies that queue what is done to them until `sync`. The
 * objects that they stand for are plain ones, with getters, setters and methods.
 */
import { MAX_PAYLOAD_BYTES } from "../engine/customFunctions";
import { Refusal } from "../workbook/values";

/** One request and its answer. */
export interface RoundTrip {
  readonly sent: number;
  readonly received: number;
}

type Target = Record<string, unknown>;

/** What one proxy knows. Its target is found by a queued action; null is a null object. */
interface Link {
  readonly path: string;
  readonly loaded: Map<string, unknown>;
  target?: Target | null;
  /** For a property. As in Excel, it can still be used if its request failed before reaching it. */
  readonly findAgain?: () => unknown;
}

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** Any other member is a value, which must be loaded before it is read. */
const OBJECTS = words(`
  application areas axes borders categoryAxis charts conditionalFormats custom dataValidation fill
  font format freezePanes legend names onSelectionChanged pageLayout protection rule series shapes
  title valueAxis workbook worksheet worksheets`);
const METHODS = words(`
  activate add addImage calculate clear copyFrom delete freezeAt freezeColumns freezeRows
  getActiveCell getBoundingRect getItem getItemOrNullObject getRange getRangeOrNullObject getSelectedRange
  getSpecialCellsOrNullObject getUsedRange getUsedRangeOrNullObject merge select setPosition setPrintTitleColumns
  setPrintTitleRows setValues setXAxisValues suspendApiCalculationUntilNextSync`);

/** An estimate of what office.js sends for an action beside its arguments. */
const ACTION_BYTES = 150;
const utf8 = new TextEncoder();

const lacking = (path: string): Refusal =>
  new Refusal(`The preview has no ${path}.`, "ApiNotFound");

function descriptor(target: object | null, member: string): PropertyDescriptor | undefined {
  if (!target || target === Object.prototype) return undefined;
  const own = Object.getOwnPropertyDescriptor(target, member);
  return own ?? descriptor(Object.getPrototypeOf(target), member);
}

/** The link's target, if it has the member in the form that is asked for. */
function owner(link: Link, member: string, form?: "get" | "set"): Target {
  const { path, target = link.findAgain?.() as Target | undefined } = link;
  if (!target) throw new Refusal(`${path} does not exist.`, "InvalidObjectPath");
  const found = descriptor(target, member);
  if (!found || (form && !found[form])) throw lacking(`${path}.${member}`);
  return target;
}

export class Batch {
  /** The request context. */
  readonly context: object;
  private readonly links = new WeakMap<object, Link>();
  private actions: (() => void)[] = [];
  private traceMessages: string[] = [];
  private sent = 0;
  private received = 0;

  constructor(
    root: object,
    private readonly onRoundTrip?: (trip: RoundTrip) => void,
  ) {
    const loaded = new Map<string, unknown>([
      ["sync", () => this.sync()],
      ["trace", (message: string) => this.queue(() => this.traceMessages.push(message))],
    ]);
    this.context = this.proxy({ path: "context", loaded, target: root as Target });
  }

  /** As in Excel, what was done before a failing action stays done. */
  async sync(): Promise<void> {
    const { actions, sent } = this;
    [this.actions, this.traceMessages, this.sent, this.received] = [[], [], 0, 0];
    if (actions.length === 0) return;
    await new Promise((resolve) => setTimeout(resolve));
    if (sent > MAX_PAYLOAD_BYTES) {
      throw new Refusal("The request is too large.", "RequestPayloadSizeLimitExceeded");
    }
    try {
      for (const action of actions) action();
    } catch (error) {
      const { traceMessages } = this;
      throw error instanceof Refusal ? Object.assign(error, { traceMessages }) : error;
    } finally {
      this.onRoundTrip?.({ sent, received: this.received });
    }
  }

  private queue(action: () => void): void {
    this.sent += ACTION_BYTES;
    this.actions.push(action);
  }

  /** An argument as the other side will see it: data goes as JSON, so NaN arrives as null. */
  private pack(argument: unknown): () => unknown {
    const link = this.links.get(argument as object);
    if (link) return () => link.target;
    if (argument === undefined || typeof argument === "function") return () => argument;
    const json = JSON.stringify(argument);
    this.sent += utf8.encode(json).length;
    return () => JSON.parse(json);
  }

  private derive(path: string, find: () => unknown, isProperty = false): object {
    const link: Link = { path, loaded: new Map(), findAgain: isProperty ? find : undefined };
    this.queue(() => {
      link.target = find() as Target | null;
      link.loaded.set("isNullObject", link.target === null);
    });
    return this.proxy(link);
  }

  private fetch(link: Link, properties: readonly string[]): void {
    if (link.target === null) return;
    const ofItems = properties.filter((name) => name.startsWith("items/"));
    for (const name of properties.filter((name) => !ofItems.includes(name))) {
      const value = owner(link, name, "get")[name];
      this.received += utf8.encode(JSON.stringify(value ?? null)).length;
      if (this.received > MAX_PAYLOAD_BYTES) {
        throw new Refusal("The response is too large.", "ResponsePayloadSizeLimitExceeded");
      }
      link.loaded.set(name, value);
    }
    if (ofItems.length === 0) return;
    const items = (owner(link, "items", "get").items as Target[]).map((target) => {
      const item = { path: `${link.path}.items[]`, loaded: new Map(), target };
      this.fetch(
        item,
        ofItems.map((name) => name.slice("items/".length)),
      );
      return this.proxy(item);
    });
    link.loaded.set("items", items);
  }

  private member(link: Link, member: string): unknown {
    const path = `${link.path}.${member}`;
    if (OBJECTS.has(member) && !link.loaded.has(member)) {
      link.loaded.set(
        member,
        this.derive(path, () => owner(link, member)[member], true),
      );
    }
    if (link.loaded.has(member)) return link.loaded.get(member);
    if (METHODS.has(member)) {
      return (...args: unknown[]) => {
        const packed = args.map((argument) => this.pack(argument));
        return this.derive(`${path}()`, () => {
          const target = owner(link, member);
          return Reflect.apply(
            target[member] as () => unknown,
            target,
            packed.map((unpack) => unpack()),
          );
        });
      };
    }
    throw new Refusal(
      `${path} has not been loaded, or the preview has no such member. Call load, then sync.`,
      "PropertyNotLoaded",
    );
  }

  private proxy(link: Link): object {
    const load = (names: string): object => {
      this.queue(() => this.fetch(link, names.split(/\s*,\s*/)));
      return proxy;
    };
    const proxy = new Proxy(
      {},
      {
        get: (_, member) => {
          // `await` asks every object for its "then".
          if (typeof member === "symbol" || member === "then") return undefined;
          return member === "load" ? load : this.member(link, member);
        },
        set: (_, member: string, value) => {
          const unpack = this.pack(value);
          this.queue(() => (owner(link, member, "set")[member] = unpack()));
          return true;
        },
      },
    );
    this.links.set(proxy, link);
    return proxy;
  }
}
