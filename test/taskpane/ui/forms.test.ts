import type { Question, Template } from "../../../templates/template";
import { compose, problemsWith } from "../../../taskpane/ui/functions/compose";
import { search } from "../../../taskpane/ui/functions/search";
import {
  askedQuestions,
  numberAnswer,
  problemWith,
  settledAnswers,
} from "../../../taskpane/ui/templates/answers";

describe("a template's form", () => {
  const years: Question = {
    id: "years",
    label: "",
    kind: "number",
    min: 1,
    max: 21,
    whole: true,
    initial: 7,
  };

  test.each([
    ["7", 7],
    [" 0.67 ", 0.67],
    ["0,67", 0.67],
    ["1,000", "1,000"],
    ["seven", "seven"],
    ["", null],
  ])("reads the number %j as %j", (text, answer) => {
    expect(numberAnswer(text)).toBe(answer);
  });

  test("takes a number at its limits, and refuses others", () => {
    expect([1, 21].map((answer) => problemWith(years, answer))).toEqual([undefined, undefined]);
    for (const answer of [0, 22, 1.5, "seven", null]) {
      expect(problemWith(years, answer)).toBe("Enter a whole number from 1 to 21.");
    }
  });

  test("lets a question that starts empty stay empty", () => {
    expect(problemWith({ ...years, initial: null }, null)).toBeUndefined();
  });

  test("refuses a date that is cleared or has a short year", () => {
    const start: Question = { id: "start", label: "", kind: "date", initial: "2025-01-01" };
    expect(problemWith(start, "2024-02-29")).toBeUndefined();
    for (const answer of [null, "0025-01-01"]) expect(problemWith(start, answer)).toMatch(/year/);
  });

  test("forgets the answer to a question that is no longer asked", () => {
    const yesNo = (id: string, needs?: string): Question => ({
      id,
      label: id,
      kind: "yesNo",
      initial: false,
      when: needs ? (answers) => answers[needs] === true : undefined,
    });
    const template = {
      questions: [yesNo("flare"), yesNo("enclosed", "flare"), yesNo("measured", "enclosed")],
    } as unknown as Template;
    const answers = { flare: false, enclosed: true, measured: true };
    expect(askedQuestions(template, answers).map(({ id }) => id)).toEqual(["flare"]);
    expect(settledAnswers(template, answers)).toEqual({
      flare: false,
      enclosed: false,
      measured: false,
    });
  });
});

describe("the function list", () => {
  const names = (query: string) => search(FUNCTION_CATALOGUE, query).map(({ name }) => name);
  const efficiency = FUNCTION_CATALOGUE.find(({ name }) => name === "FLARE.EFFICIENCY")!;

  test("is searched by name, description and argument", () => {
    expect(names("")).toHaveLength(FUNCTION_CATALOGUE.length);
    expect(names("=flare.pehourly(")).toContain("FLARE.PEHOURLY");
    expect(names("measured flare")[0]).toBe("FLARE.MEASURED");
    expect(names("exhaust_o2")).toContain("FLARE.MEASURED");
    expect(names("unicorn")).toEqual([]);
  });

  test("keeps the place of an argument left out, and drops the formula's own sheet", () => {
    const typed = ['"enclosed"', "'My hours'!B2:B9", "", "=Other!C2:C9"];
    expect(compose(efficiency, typed, "My hours")).toBe(
      '=FLARE.EFFICIENCY("enclosed",B2:B9,,Other!C2:C9)',
    );
    expect(compose(efficiency, ['"open"', "60", "", " "], "Hours")).toBe(
      '=FLARE.EFFICIENCY("open",60)',
    );
  });

  test("refuses a missing argument, and a decimal comma that would become two", () => {
    expect(problemsWith(efficiency, ["", "MAX(A1,{1;2})", '"a,b"', "0,9"])).toEqual([
      "This argument is needed.",
      undefined,
      undefined,
      expect.stringContaining("decimal point"),
    ]);
  });
});
