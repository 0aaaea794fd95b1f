/** The places that a kind of log can be written to. */
import type { LogKind } from "../../../logs";
import { listTemplates, locateNames, readNames, type Work } from "../../excel";
import { hourlyName, type StreamName } from "../../../templates/hours/readings";
import type { Destination } from "../../../templates/logs/destination";
import { namesOfTarget, STREAM_OF, targetOf } from "../../../templates/logs/target";
import type { Naming } from "../../../templates/naming";
import type { Answers } from "../../../templates/template";

export type LogPlace = { readonly label: string } & (
  | { readonly kind: "existing"; readonly stream: StreamName; readonly naming: Naming }
  | { readonly kind: "flare" | "plain" }
);

export const NEW_FLARE: LogPlace = { kind: "flare", label: "New flare sheets, with PE_flare" };
const PLAIN: LogPlace = { kind: "plain", label: "New sheets of hours and totals" };

export async function existingPlaces(): Promise<LogPlace[]> {
  const candidates = (await listTemplates()).flatMap(({ naming }) =>
    Object.values(STREAM_OF).map((stream) => ({
      stream,
      naming,
      name: naming.name(hourlyName(stream, "hour")),
    })),
  );
  const found = await locateNames(candidates.map(({ name }) => name));
  return candidates.flatMap(({ stream, naming, name }) => {
    const sheet = found.get(name)?.sheet;
    return sheet ? [{ kind: "existing", label: `The sheet "${sheet}"`, stream, naming }] : [];
  });
}

export function placesFor(kind: LogKind, existing: readonly LogPlace[]): LogPlace[] {
  return [
    ...existing.filter((place) => place.kind === "existing" && place.stream === STREAM_OF[kind]),
    ...(kind === "flare" ? [NEW_FLARE] : []),
    PLAIN,
  ];
}

/** An existing sheet is read as it is now. */
export async function destinationOf(
  place: LogPlace,
  answers: Answers,
  work: Work,
): Promise<Destination> {
  if (place.kind !== "existing") return { kind: place.kind, answers };
  const { stream, naming } = place;
  const ranges = await readNames(namesOfTarget(stream, naming), { signal: work.signal });
  return { kind: "existing", target: targetOf(stream, naming, ranges) };
}
