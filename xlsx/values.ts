/** A cell's value in the file, with null for an empty cell. Undefined: the file does not say. */
export type Stored =
  | string
  | number
  | boolean
  | null
  | { readonly type: "Error"; readonly basicValue: string }
  | undefined;
