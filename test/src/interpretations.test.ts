import { FUNCTIONS } from "../../functions/registry";
import { INTERPRETATIONS } from "../../src/interpretations";
import { TEMPLATES } from "../../templates";

// The verifier's copy picks its interpretations by these names, and would pass over a wrong one.
test.each(INTERPRETATIONS)(
  "the interpretations of $text name functions and templates that exist",
  (text) => {
    const named = text.interpretations.flatMap(({ functions }) => functions);
    expect(named.filter((name) => !(name.replace(".", "_") in FUNCTIONS))).toEqual([]);
    expect(TEMPLATES.map(({ id }) => id)).toEqual(expect.arrayContaining([...text.templates]));
  },
);
