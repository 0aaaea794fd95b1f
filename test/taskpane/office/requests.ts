/** Carries out the batches that office.js sends, on the preview's plain objects. */
import { Refusal } from "../../../preview/workbook/values";
import { areaAddress } from "../../../xlsx/addresses";

const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
const PATH = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, nothing: 7 };

const lowered = (name: string) => name[0].toLowerCase() + name.slice(1);
const raised = (name: string) => name[0].toUpperCase() + name.slice(1);

function member(target: any, name: string): string {
  if (!target) throw new Refusal(`${name} of a null object.`, "InvalidObjectPath");
  if (name === "Gridlines") return "showGridlines";
  if (lowered(name) in target) return lowered(name);
  throw new Refusal(`The preview has no ${name}.`, "ApiNotFound");
}

/** What office.js calls by itself: to reach an item, to write a large array in pieces, to tidy up. */
const OWN_CALLS: Record<string, (target: any, ...args: any[]) => unknown> = {
  GetItemAt: ({ items }, index) => items[index],
  GetRow: ({ worksheet, area }, index) =>
    worksheet.getRange(areaAddress({ ...area, row: area.row + index, rows: 1 })),
  _ValidateArraySize: ({ area }, rows, columns) => expect(area).toMatchObject({ rows, columns }),
  _SetOsfControlContainerReadyForCustomFunctions: () => undefined,
  NotifyActionHandlerReady: () => undefined,
  _GetEnabledFeatures: () => 0,
  _RemoveReference: () => undefined,
  _RegisterSelectionChangedEvent: () => undefined,
};

const call = (target: any, name: string, args: any[]) =>
  name in OWN_CALLS ? OWN_CALLS[name](target, ...args) : target[member(target, name)](...args);

function query(target: any, selected: string[]): object {
  if ("items" in target) {
    const ofItems = selected.map((name) => name.replace(/^items\//, ""));
    return { _Items: target.items.map((item: any) => query(item, ofItems)) };
  }
  const values = selected.map((name) => [raised(name), target[member(target, name)]]);
  return Object.fromEntries(values);
}

export class Requests {
  /** As in Excel, only what a request made, or asked to keep, outlasts it. Other paths are found anew. */
  private readonly kept: object[] = [];

  constructor(
    private readonly workbook: object,
    private readonly customFunctions: object,
  ) {}

  run({ Actions, ObjectPaths }: any): object {
    const found = new Map<number, any>();
    const argumentsOf = ({ ArgumentInfo }: any): any[] =>
      (ArgumentInfo?.Arguments ?? []).map((value: unknown, index: number) => {
        const path = ArgumentInfo.ReferencedObjectPathIds?.[index];
        return path ? objectAt(path) : (value ?? undefined);
      });
    const find = (path: any) => {
      if (path.ObjectPathType === PATH.root) return this.workbook;
      if (path.ObjectPathType === PATH.service) return this.customFunctions;
      if (path.ObjectPathType === PATH.reference) return this.kept[Number(path.Name)];
      if (path.ObjectPathType === PATH.nothing) return null;
      const parent = objectAt(path.ParentObjectPathId);
      if (path.ObjectPathType === PATH.property) return parent[member(parent, path.Name)];
      const name = path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name;
      return call(parent, name, argumentsOf(path));
    };
    const objectAt = (id: number): any => {
      if (!found.has(id)) found.set(id, find(ObjectPaths[id]));
      return found.get(id);
    };
    const references = new Map<object, string>();
    const keep = (target: object) => {
      if (target) references.set(target, String(this.kept.push(target) - 1));
    };

    const TraceIds: number[] = [];
    const perform = (action: any): unknown => {
      if (action.ActionType === ACTION.trace) return void TraceIds.push(action.Id);
      const target = objectAt(action.ObjectPathId);
      switch (action.ActionType) {
        case ACTION.instantiate:
          if (/^Add/.test(ObjectPaths[action.ObjectPathId].Name)) keep(target);
          return target && { _ReferenceId: references.get(target) };
        case ACTION.query:
          return target && query(target, action.QueryInfo.Select);
        case ACTION.set:
          return void (target[member(target, action.Name)] = argumentsOf(action)[0]);
        default:
          if (action.Name === "_KeepReference") return keep(target);
          return call(target, action.Name, argumentsOf(action));
      }
    };

    const Results: object[] = [];
    for (const [ActionIndex, action] of Actions.entries()) {
      try {
        const Value = perform(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const Error = {
          Code: error.code,
          Message: error.message,
          Location: action.Name,
          ActionIndex,
        };
        return { Error, TraceIds };
      }
    }
    return { Results, TraceIds };
  }
}
