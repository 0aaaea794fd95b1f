/** A quick look at a log: its columns, what is still to be asked, and its first rows as understood. */
import { CHANNELS } from "./channels";
import { Pace } from "./pace";
import { columnsOf, type FilePlan, formatOf, planOf } from "./plan";
import type { Inspection, SampleRow } from "./results";
import { RowReader } from "./rowReader";
import { type LogSettings, OpenQuestions } from "./settings";
import type { LogSource } from "./source";
import { RowScanner } from "./text/rows";
import { DAY } from "./time";

const FIRST_ROWS = 5;

function firstRows(plan: FilePlan, settings: LogSettings): SampleRow[] {
  const { source, separator, top, firstDataLine } = plan.sample;
  const measurements = plan.measurements.filter(
    ({ channel, unit }) => unit || CHANNELS[channel].units.length === 0,
  );
  const reader = new RowReader({ ...plan, measurements }, settings);
  const rows: SampleRow[] = [];
  new RowScanner(source.name, separator, source.grid?.firstRow).push(top, true, (row) => {
    if (row.line < firstDataLine || row.width === 0 || rows.length === FIRST_ROWS) return;
    const time = (reader.stamps?.read(row) ?? NaN) / DAY;
    try {
      reader.readValues(row);
    } catch (error) {
      if (!(error instanceof OpenQuestions)) throw error;
      reader.values.fill(NaN);
    }
    const values = measurements.map(({ channel }, slot) => [channel, reader.values[slot]] as const);
    rows.push({
      line: row.line,
      time: Number.isNaN(time) ? undefined : time,
      values: Object.fromEntries(values.filter(([, value]) => !Number.isNaN(value))),
    });
  });
  return rows;
}

/** Reads only samples, so it is quick for a file of any size. Call it again after each answer. */
export async function inspectLog(
  sources: readonly LogSource[],
  settings: LogSettings,
): Promise<Inspection> {
  const { files, doubts } = await planOf(sources, settings, new Pace({}));
  return {
    files: files.map((plan) => ({
      name: plan.sample.source.name,
      format: formatOf(plan),
      headings: plan.sample.headings,
      columns: columnsOf(plan),
      firstRows: firstRows(plan, settings),
    })),
    questions: doubts.questions,
    assumptions: doubts.assumptions,
  };
}
