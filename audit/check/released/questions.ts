/** What format 1 never asked. An honest workbook and a faulty one hold the same cells here. */
import { WITHIN_SPEC_EFFICIENCY } from "../../../src/flare/hourlyEfficiency";
import { LOW_HEIGHT_DEDUCTION } from "../../../src/flare/minuteEfficiency";
import { sum } from "../../../src/series";
import { present } from "../../../templates/frame/part";
import { flareCeiling } from "../../../templates/frame/efficiency";
import type { Note } from "../findings";
import type { Today } from "./today";
import { inPerCent, noteOf, shown } from "./words";

const EFFICIENCY = "Eff_FL,y";

function flareNotes({ book }: Today): Note[] {
  const { answers, template } = book.found;
  const efficiencies = book.yearly(EFFICIENCY).map((one) => one || 0);
  const most = Math.max(0, ...efficiencies);
  const figure = book.figure(EFFICIENCY, efficiencies.indexOf(most));
  const { max: ceiling = 1 } = flareCeiling({ ...answers, flareEfficiency: "measured" });
  if (!figure?.isTyped || most > ceiling) return [];
  const isMeasured = most > WITHIN_SPEC_EFFICIENCY;
  // The other methodologies are older than the flare tool's rule on height.
  const mayBeLow =
    template.id === "acm0008-v08" && most > WITHIN_SPEC_EFFICIENCY - LOW_HEIGHT_DEDUCTION;
  if (!isMeasured && !mayBeLow) return [];
  const reason = isMeasured
    ? `${EFFICIENCY} is ${inPerCent(most)}. That holds only for an enclosed flare whose exhaust is measured.`
    : `${EFFICIENCY} is ${inPerCent(most)}. Under the flare tool v04, an enclosed flare of low height has a default of ${inPerCent(WITHIN_SPEC_EFFICIENCY - LOW_HEIGHT_DEDUCTION)}.`;
  const remedy = "answer the questions on the flare's tool, type, height and efficiency";
  return [noteOf("open-question", figure.at, EFFICIENCY, reason, remedy)];
}

function renewalNotes({ book, parts }: Today): Note[] {
  const renewal = parts
    .flatMap((part) => present(part.conditions))
    .find(({ reference }) => reference === "CDM modalities");
  const last = book.figure("Last_day");
  if (!renewal || !last) return [];
  const reason = `The workbook credits ${shown(sum(book.yearly("share")))} years, and does not ask whether this holds: "${renewal.description}".`;
  const remedy = "confirm the renewal on Applicability, or shorten the period";
  return [noteOf("open-question", last.at, "renewal", reason, remedy)];
}

export function questionNotes(today: Today): Note[] {
  return [...flareNotes(today), ...renewalNotes(today)];
}
