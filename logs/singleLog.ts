/** The log of one device, whose settings name a column for each channel where headings do not. */
import { CHANNELS, CHANNELS_OF } from "./channels";
import { Pace } from "./pace";
import { samplesOf, tablesOf } from "./plan";
import { checkSettings } from "./plan/checkSettings";
import { type DevicePlan, type Measurement, planDevice } from "./plan/device";
import { distinctBy, Doubts } from "./plan/doubts";
import { keyReader } from "./plan/keys";
import type { Brief } from "./plan/picker";
import { refuseStrayStatuses } from "./plan/strayStatuses";
import type { Table } from "./plan/table";
import { writtenUnit } from "./plan/units";
import { reduceDevice } from "./reduceDevice";
import { columnsOf, formatOf } from "./dataReport/files";
import type { Inspection, ReducedLog, SampleRow } from "./results";
import { Column } from "./series/column";
import { readTables, type ReduceOptions } from "./series/readTables";
import { type Assumption, type LogSettings, OpenQuestions, type Question } from "./settings";
import type { LogSource } from "./source";
import { type Row, RowScanner, utf8 } from "./text/rows";
import { TimestampReader } from "./text/timestampReader";
import { DAY } from "./time";

const FIRST_ROWS = 5;

function briefOf(tables: readonly Table[], settings: LogSettings): Brief {
  const { kind, units, flowBasis, meterReferenceC } = settings;
  const volumes = tables.flatMap(({ series }) =>
    series.flatMap((one) => (one.fit("flow", kind) > 0 ? [writtenUnit(one, "flow")?.volume] : [])),
  );
  const said: Brief["said"] = (series, channel) => {
    const volume = writtenUnit(series, channel)?.volume;
    // An answer that one file needs does not undo what is usual for another's unit.
    const isForOthers = (open: string): boolean =>
      volume !== undefined && volume !== open && volumes.includes(open);
    return {
      ...settings,
      unit: units?.[channel],
      flowBasis: isForOthers("cf") ? undefined : flowBasis,
      meterReferenceC:
        volume !== "Sm³" && volume !== "cf" && (isForOthers("Sm³") || isForOthers("cf"))
          ? undefined
          : meterReferenceC,
    };
  };
  const fit: Brief["fit"] = (series, channel) => series.fit(channel, kind);
  return { settings, tables, channels: CHANNELS_OF[kind], isOfSite: false, fit, said };
}

async function planOf(
  sources: readonly LogSource[],
  settings: LogSettings,
  doubts: Doubts,
  pace: Pace,
): Promise<{ tables: Table[]; plan: DevicePlan }> {
  checkSettings(settings);
  const tables = await tablesOf(
    await samplesOf(sources, settings, doubts, pace),
    settings,
    doubts,
    pace,
  );
  const plan = planDevice(briefOf(tables, settings), doubts);
  refuseStrayStatuses(tables, plan.measurements, doubts);
  return { tables, plan };
}

/** One answer serves every file that leaves the matter open, so each setting is asked about once. */
const questionsOf = ({ questions }: Doubts): Question[] =>
  distinctBy(questions, ({ setting }) => setting).map(({ setting, text, choices }) => ({
    setting,
    text,
    choices,
  }));

const assumptionsOf = ({ assumptions }: Doubts): Assumption[] =>
  distinctBy(assumptions, ({ text }) => text).map(({ setting, text }) => ({ setting, text }));

function firstRows(
  { sample, clocks, keys }: Table,
  measurements: readonly Measurement[],
): SampleRow[] {
  const { source, separator, top, firstDataLine } = sample;
  const own = measurements.filter(({ series }) => series.sample === sample);
  const columns = own
    .filter(({ channel, unit }) => unit || CHANNELS[channel].units.length === 0)
    .map((one) => new Column(one));
  const clock = own[0]?.series.place.clock ?? clocks[0];
  const timestamps = clock && new TimestampReader(clock);
  const keyOf = keyReader(keys);
  const valueIn = (row: Row, column: Column): number => {
    try {
      column.reserve(1);
      column.read(row, 0);
      return column.measurement.series.place.key === keyOf(row) ? column.values[0] : NaN;
    } catch (error) {
      if (error instanceof OpenQuestions) return NaN;
      throw error;
    }
  };
  const rows: SampleRow[] = [];
  new RowScanner(source.name, separator, source.grid?.firstRow).push(utf8(top), true, (row) => {
    if (row.line < firstDataLine || row.width === 0 || rows.length === FIRST_ROWS) return;
    const time = (timestamps?.read(row) ?? NaN) / DAY;
    if (own.length > 0 && !own.some(({ series }) => series.place.key === keyOf(row))) return;
    const values = columns.map(
      (column) => [column.measurement.channel, valueIn(row, column)] as const,
    );
    rows.push({
      line: row.line,
      time: Number.isNaN(time) ? undefined : time,
      values: Object.fromEntries(values.filter(([, value]) => !Number.isNaN(value))),
    });
  });
  return rows;
}

/** Reads samples only, but for a workbook or a file with a row for each tag. Call it after each answer. */
export async function inspectLog(
  sources: readonly LogSource[],
  settings: LogSettings,
): Promise<Inspection> {
  const doubts = new Doubts();
  const { tables, plan } = await planOf(sources, settings, doubts, new Pace({}));
  return {
    files: tables.map((table) => ({
      name: table.sample.source.name,
      format: formatOf(table, plan.measurements),
      headings: table.sample.headings,
      series: table.series.map(({ name }) => name),
      columns: columnsOf(table, plan.measurements),
      firstRows: firstRows(table, plan.measurements),
    })),
    questions: questionsOf(doubts),
    assumptions: assumptionsOf(doubts),
  };
}

/** Rejects with `OpenQuestions` while one is open, and with the signal's reason when cancelled. */
export async function reduceLog(
  sources: readonly LogSource[],
  settings: LogSettings,
  options: ReduceOptions = {},
): Promise<ReducedLog> {
  const [pace, doubts] = [new Pace(options), new Doubts()];
  const { tables, plan } = await planOf(sources, settings, doubts, pace);
  if (doubts.questions.length > 0) throw new OpenQuestions(questionsOf(doubts));
  const read = await readTables(tables, [plan], options, pace);
  const device = { plan, pieces: read.pieces[0], assumptions: assumptionsOf(doubts) };
  const log = await reduceDevice(device, read, doubts, pace);
  if (!log) throw new OpenQuestions(questionsOf(doubts));
  await pace.rest(1);
  return log;
}
