/** An error in a cell: its code, such as "#VALUE!", and the reason if it has one. */
export class ErrorValue {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

/** No result, for want of something in our engine. A file stores none, and Excel calculates it. */
export class Uncalculated extends ErrorValue {
  constructor(message: string) {
    super("#NAME?", message);
  }
}

/** Null is an empty cell. */
export type Value = number | string | boolean | ErrorValue | null;

/** A value as the Excel API gives it, where an error is its code. */
export function plain(value: Value): Exclude<Value, ErrorValue> {
  return value instanceof ErrorValue ? value.code : value;
}

/** Something that Excel would not do. `code` is one of its API's error codes. */
export class Refusal extends Error {
  override readonly name = "RichApi.Error";

  constructor(
    message: string,
    readonly code = "InvalidArgument",
  ) {
    super(message);
  }
}
