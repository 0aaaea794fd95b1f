import { TEMPLATES } from "../../templates";
import { VERDICT_NAME } from "../../templates/frame";
import { describeBeside, FORMAT_VERSION, RECORD_NAME } from "../../templates/template";
import { unconfirmedIn } from "../audit/confirmed";
import { openBook } from "../support/host";
import { pairwise } from "./support/pairs";
import {
  badNames,
  barredFunctions,
  buriedConstants,
  misfitCells,
  tooLong,
} from "./support/structure";

/** Short periods keep the hourly sheets small. Both cross the end of a year. */
const SHORT = {
  start: ["2027-12-30"],
  end: ["2028-01-02"],
  years: [1, 2],
  span: ["days"],
  assessmentYears: [3],
};

describe.each(TEMPLATES.map((template) => [template.id, template] as const))(
  "%s",
  (id, template) => {
    test.each(pairwise(template, SHORT).map((answers, index) => [index + 1, answers] as const))(
      "set %i of the answers that cover every pair of options scaffolds soundly",
      async (_, answers) => {
        const description = describeBeside(template, answers);
        const book = await openBook(description);
        const faults = [
          ...badNames(description),
          ...buriedConstants(description),
          ...barredFunctions(description),
          ...misfitCells(description),
          ...tooLong(description),
          ...book.errors(),
          ...(await unconfirmedIn(book.xlsx())),
          ...book.calls().filter(({ cells }) => cells > 10_000),
        ];
        expect({ answers, faults: faults.slice(0, 5) }).toEqual({ answers, faults: [] });
        expect(book.values(RECORD_NAME)).toEqual([[id], [FORMAT_VERSION]]);
        if (description.names.some(({ name }) => name === VERDICT_NAME)) {
          const verdict = expect.stringMatching(answers.example ? /^(OK|warning)/ : /^incomplete/);
          expect({ answers, verdict: book.value(VERDICT_NAME) }).toEqual({ answers, verdict });
        }
      },
    );
  },
);
