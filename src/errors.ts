/** Input that cannot be used. The message is for the user: it names the place and the fix. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}
