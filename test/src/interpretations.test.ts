import { FUNCTIONS } from "../../functions/registry";
import { INTERPRETATIONS } from "../../src/interpretations";
import { TEMPLATES } from "../../templates";
import { describeBeside } from "../../templates/template";

// The verifier's copy picks its interpretations by these names, and would pass over a wrong one.
test.each(INTERPRETATIONS)(
  "the interpretations of $text name functions and templates that exist",
  (text) => {
    const named = text.interpretations.flatMap(({ functions }) => functions);
    expect(named.filter((name) => !(name.replace(".", "_") in FUNCTIONS))).toEqual([]);
    expect(TEMPLATES.map(({ id }) => id)).toEqual(expect.arrayContaining([...text.templates]));
  },
);

// The report would leave out one whose row had been renamed.
test.each([
  ["acm0008-v08", { heatDemand: true }],
  ["acm0008-v05", { uses: ["FL", "GAS"] }],
])("each row that an interpretation of %s depends on exists", (id, answers) => {
  const template = TEMPLATES.find((one) => one.id === id)!;
  const { sheets } = describeBeside(template, { ...template.showcase, ...answers, years: 1 });
  const cells = sheets.flatMap(({ blocks }) => blocks.flatMap((block) => block.cells.flat()));
  const symbols = INTERPRETATIONS.filter(({ templates }) => templates.includes(id))
    .flatMap(({ interpretations }) => interpretations)
    .flatMap(({ onlyWith }) => onlyWith ?? []);
  expect(symbols.length).toBeGreaterThan(0);
  expect(symbols.filter((symbol) => !cells.includes(symbol))).toEqual([]);
});
