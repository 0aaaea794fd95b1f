/** The pictures that the workbook's templates allow, and the reading of their cells. */
import { InputError } from "../../../src/errors";
import { listTemplates, locateNames, readNames, readValues, type PlacedValues } from "../../excel";
import { EXAMPLE_LABEL } from "../../../templates/kit/sheet";
import type { Naming } from "../../../templates/naming";
import { DEVICES_NAME, listedDevices } from "../../../templates/site/names";
import { DECLINE_FIT } from "../../../report/pictures/declineFit";
import { hourlyYear } from "../../../report/pictures/hourlyYear";
import { picture, type Picture } from "../../../report/pictures/picture";
import { REDUCTIONS } from "../../../report/pictures/reductions";
import { SITE_GLANCE } from "../../../report/pictures/siteGlance";
import type { Subject } from "../../../report/pictures/subject";
import { WELL_MAP } from "../../../report/pictures/wellMap";

const SUBJECTS = [REDUCTIONS, SITE_GLANCE, WELL_MAP, DECLINE_FIT];
/** In the flare template and in older workbooks, which list no devices. */
const UNLISTED = [hourlyYear("Flare"), hourlyYear("Oxidiser")];
const ABSENT: PlacedValues = {
  sheet: "",
  area: { row: 0, column: 0, rows: 0, columns: 0 },
  values: [],
};

export interface Offer {
  /** The defined name that it was found by. */
  readonly id: string;
  readonly subject: Subject;
  readonly naming: Naming;
  /** The first sheet of its template. */
  readonly home: string;
}

export interface Drawn {
  readonly picture: Picture;
  /** Empty unless the picture shows one year at a time. */
  readonly years: readonly number[];
  readonly year: number;
}

function plantsIn(devices?: PlacedValues): Subject[] {
  if (!devices) return UNLISTED;
  return listedDevices(devices.values)
    .filter(({ kind }) => kind === "flare" || kind === "oxidiser")
    .map(({ prefix, name }) => hourlyYear(prefix, name));
}

export async function listOffers(): Promise<Offer[]> {
  const templates = await listTemplates();
  const devices = await readNames(templates.map(({ naming }) => naming.name(DEVICES_NAME)));
  const offers = templates.flatMap(({ naming, sheet }) =>
    [...SUBJECTS, ...plantsIn(devices.get(naming.name(DEVICES_NAME)))].map((subject) => ({
      id: naming.name(subject.key),
      subject,
      naming,
      home: sheet,
    })),
  );
  const found = await locateNames(offers.map(({ id }) => id));
  return offers.filter(({ id }) => found.has(id));
}

/** An example says so under each sheet's title, until the user clears that line. */
async function isExample(sheet: string): Promise<boolean> {
  const [lines] = await readValues([{ sheet, area: { row: 0, column: 0, rows: 4, columns: 1 } }]);
  return lines.flat().includes(EXAMPLE_LABEL);
}

/** From the cells as they are now, for the wanted year or else the first. */
export async function drawOffer({ subject, naming }: Offer, wanted?: number): Promise<Drawn> {
  const { key, names, optionalNames = [] } = subject;
  const read = await readNames([key, ...names, ...optionalNames].map((name) => naming.name(name)));
  const lost = [key, ...names].map((name) => naming.name(name)).find((name) => !read.has(name));
  if (lost) {
    throw new InputError(
      `The picture needs the defined name ${lost}, but it or its cells have been deleted. ` +
        "Define it again under Formulas > Name Manager.",
    );
  }
  const ranges = (name: string): PlacedValues => read.get(naming.name(name)) ?? ABSENT;
  const years = subject.years?.(ranges) ?? [];
  if (subject.years && years.length === 0) {
    throw new InputError("The workbook shows no years. Enter its first and last day.");
  }
  const year = years.find((each) => each === wanted) ?? years[0];
  const drawing = subject.draw(ranges, year);
  const label = (await isExample(ranges(key).sheet)) ? ["From a made-up example."] : [];
  const notes = [...(drawing.notes ?? []), ...label];
  return { picture: picture({ ...drawing, notes }), years, year };
}
