/** Hours that cannot be, and a flare's campaigns that belong to other days. */
import { addMonths, isoDate, MINUTES_PER_HOUR, serialOfIso } from "../../../src/dates";
import { sum } from "../../../src/series";
import { MONTHS_APART } from "../../../templates/hours/flareV04";
import { HIGH_ONE_IN, SPIKE_RATIO } from "../../../templates/hours/head";
import type { Note } from "../findings";
import { numberOf, type Entry, type ReleasedBook, type Table } from "./book";
import { noteOf, shown } from "./words";

const STREAMS = { FL: "Flare", OX: "Oxidiser" } as const;

function minuteNotes(hours: Table): Note[] {
  const [flows, burning] = [hours("flow"), [...hours("minutes_flame"), ...hours("minutes_hot")]];
  return hours("minutes_logged").flatMap((entry, hour) => {
    const [logged, flow, minutes] = [entry, flows[hour], burning.at(hour)].map(numberOf);
    const faults = [
      [minutes > logged, burning[hour], `, but the flare is said to burn for ${minutes}`],
      [logged > MINUTES_PER_HOUR, entry, `, which is more than it has`],
      [logged <= 0 && flow > 0, entry, `, but it has a flow of ${shown(flow)} m³/h`],
    ] as const;
    const fault = faults.find(([holds]) => holds);
    if (!fault) return [];
    const reason = `${logged} minutes of this hour were logged${fault[2]}.`;
    const remedy = "correct the minutes from the log, or clear the hour";
    return [noteOf("stopped-claim", fault[1].at, "minutes", reason, remedy)];
  });
}

function spikeNotes(
  hours: Table,
  remedy = "correct or clear it. If it is right, enter the capacity above the readings",
): Note[] {
  const flows = hours("flow").filter((flow) => numberOf(flow) > 0);
  if (flows.length < 3) return [];
  const high = flows.map(numberOf).sort((a, b) => b - a)[
    Math.floor(flows.length / HIGH_ONE_IN) + 1
  ];
  return flows
    .filter((flow) => numberOf(flow) > SPIKE_RATIO * high)
    .map((flow) => {
      const reason = `This flow of ${shown(numberOf(flow))} m³/h is far above the others, which hardly pass ${shown(high)}.`;
      return noteOf("stopped-claim", flow.at, "spike", reason, remedy);
    });
}

function exhaustNotes(hours: Table): Note[] {
  const efficiencies = hours("Efficiency\nη");
  const reason =
    "An exhaust reading of 0 is credited as a perfect burn, but a dead analyser reads 0 too.";
  const remedy = "enter the analyser's detection limit. An hour that stays at 0 is not credited";
  return hours("exhaust_ch4")
    .filter(({ value }, hour) => value === 0 && numberOf(efficiencies[hour]) > 0)
    .map(({ at }) => noteOf("overstated-claim", at, "exhaust", reason, remedy));
}

/** Option B.1 of the flare tool v04: para 27 and its footnote 3. `title` holds the table's days. */
function campaignNotes(title: string, dates: readonly Entry[], dateOffset: number): Note[] {
  const [first, last] = title.match(/\d{4}-\d\d-\d\d/g)?.map(serialOfIso) ?? [];
  if (first === undefined || last === undefined) return [];
  const campaigns = dates
    .map((entry) => ({ at: entry.at, day: numberOf(entry) + dateOffset }))
    .filter(({ day }) => day > 0)
    .sort((a, b) => a.day - b.day);
  const days = `${isoDate(first)} to ${isoDate(last)}`;
  const remedy = `enter campaigns from ${days}, or choose the tool's default efficiency`;
  const outside = campaigns.filter(({ day }) => day < first || day >= last + 1);
  if (outside.length > 0 || campaigns.length < 2) {
    return outside.map(({ at, day }) => {
      const reason = `This campaign of ${isoDate(day)} gives the efficiency for ${days}, but counts only in its own year.`;
      return noteOf("stopped-claim", at, "campaign", reason, remedy);
    });
  }
  const [start, end] = [campaigns[0], campaigns[campaigns.length - 1]];
  const isWholeYear = last + 1 >= addMonths(first, 12);
  const isWrong = isWholeYear
    ? end.day < addMonths(start.day, MONTHS_APART)
    : end.day > addMonths(start.day, MONTHS_APART * (campaigns.length - 1));
  const reason = `The campaigns run from ${isoDate(start.day)} to ${isoDate(end.day)}, but must be at ${isWholeYear ? "least" : "most"} ${MONTHS_APART} months apart.`;
  return isWrong ? [noteOf("stopped-claim", end.at, "spacing", reason, remedy)] : [];
}

/** Format 1 took a sum and any efficiency for the days after its sheet of hours. */
function laterNotes(book: ReleasedBook, outlet: string): Note[] {
  const symbol = `TM_${outlet},later,y`;
  const tonnes = book.yearly(symbol).map((amount) => amount || 0);
  const first = tonnes.findIndex((amount) => amount > 0);
  const figure = first >= 0 && book.figure(symbol, first);
  if (!figure) return [];
  const reason = `${shown(sum(tonnes))} tCH4 are typed as a sum for days that have no hours. Nothing tests their efficiency, and today's template does not count them.`;
  const remedy = "import those days' hours, or list the device by month";
  return [noteOf("doubtful-claim", figure.at, symbol, reason, remedy)];
}

export function hourNotes(book: ReleasedBook): Note[] {
  const ofStreams = Object.entries(STREAMS).flatMap(([outlet, name]) => [
    ...[minuteNotes, spikeNotes, exhaustNotes].flatMap((rule) => rule(book.table(`${name} hours`))),
    ...book
      .tables(`${name} meters`)
      .flatMap(({ title, table }) => campaignNotes(title, table("day"), book.workbook.dateOffset)),
    ...laterNotes(book, outlet),
  ]);
  const remedy = "correct it, or enter 0 for a fault of the meter";
  return [...ofStreams, ...spikeNotes(book.table("Free flow"), remedy)];
}
