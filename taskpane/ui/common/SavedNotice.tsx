import type { ReactNode } from "react";
import { Notice } from "./layout";

interface Props {
  /** The file's name. */
  readonly name: string;
  /** Another way to get it, as a sentence. */
  readonly children: ReactNode;
}

/** Follows `saveFile`. A page is never told whether its download happened, and on a Mac it may not. */
export function SavedNotice({ name, children }: Props): ReactNode {
  return (
    <Notice intent="info" scrolls>
      Look for "{name}" in your Downloads folder. Firedamp cannot tell whether the download worked,
      and on a Mac it may fail. {children}
    </Notice>
  );
}
