/** Calls the functions in the page as Excel does: a cell shows #BUSY! until its answer comes. */
import { FunctionRuntime, type Metadata } from "../../../preview/engine/customFunctions";
import { Host } from "../../../preview/host";
import type { Formula } from "../../../preview/workbook/sheet";

const [CUSTOM_FUNCTIONS, INVOCATION, ALLOWS_ERRORS] = [1, 1000, 4];
const BUSY = "#BUSY!";

interface Call {
  readonly waiting: Set<Formula>;
  answer?: () => unknown;
}

/** An error cell as Excel sends it, which office.js turns into a `CustomFunctions.Error`. */
const asSent = (_: string, value: any) =>
  value?.type === "Error" ? { type: "CustomFunctionError", code: value.basicValue } : value;

export class Calls {
  readonly host: Host;
  private readonly runtime = new FunctionRuntime();
  private readonly byId: Call[] = [];
  private readonly byArguments = new Map<string, Call>();
  private unsent: unknown[][] = [];

  constructor(metadata: Metadata, blank: 0 | null) {
    this.runtime.blank = blank;
    for (const { id } of metadata.functions) {
      this.runtime.CustomFunctions.associate(id, (...cells) => this.call(id, cells));
    }
    this.host = new Host(metadata, this.runtime);
  }

  get isIdle(): boolean {
    this.host.calculation.run();
    return this.byId.every(({ answer }) => answer);
  }

  /** The entries of the next event. */
  take(): unknown[][] {
    this.host.calculation.run();
    return this.unsent.splice(0);
  }

  setInvocationArrayResults(results: [number, boolean, any][]): void {
    for (const [id, hasSucceeded, value] of results) {
      const call = this.byId[id];
      call.answer = () => (hasSucceeded ? value : this.fail("#VALUE!", value));
      for (const formula of call.waiting) {
        const { sheet, row, column, text } = formula;
        if (sheet.formula(row, column) !== formula) continue;
        this.host.workbook.write(sheet, row, column, { formula: text });
      }
    }
  }

  private fail(code: string, message?: string): never {
    throw new this.runtime.CustomFunctions.Error(code, message);
  }

  private call(name: string, cells: unknown[]): unknown {
    const { address } = cells.pop() as { address: string };
    const json = JSON.stringify(cells, asSent);
    if (json.includes(BUSY)) this.fail(BUSY);
    let call = this.byArguments.get(name + json);
    if (!call) {
      this.byArguments.set(name + json, (call = { waiting: new Set() }));
      const message = `[${this.byId.push(call) - 1},"${name}",${json},${JSON.stringify(address)},${ALLOWS_ERRORS}]`;
      this.unsent.push([CUSTOM_FUNCTIONS, INVOCATION, "", message, ""]);
    }
    if (call.answer) return call.answer();
    call.waiting.add(this.host.calculation.current!);
    return this.fail(BUSY);
  }
}
