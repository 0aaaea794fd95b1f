/** Each property passes on a sound workbook, and finds a fault that is put in on purpose. */
import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { CBM_SEEPS } from "../../../templates/cbmSeeps";
import * as properties from "./properties";
import { rewriting, trial } from "./trial";

const ANSWERS = { years: 1, baselineUse: true, metering: false };
const passing = () => '"OK"';

test.each([
  {
    fault: "the baseline's own energy is credited",
    template: ACM0008_V08,
    property: properties.equalToBaselineClaimsNothing,
    change: rewriting(/^BE_existing,y$/, () => "0"),
    breach: /equals its baseline reduces/,
  },
  {
    fault: "methane that the baseline destroyed is not taken off",
    template: CBM_SEEPS,
    property: properties.moreCostNeverClaimsMore,
    change: rewriting(/^BE_(less,CMB|existing),y$/, () => "0"),
    breach: /^more CMB_y/,
  },
  {
    fault: "energy is not held against its gas",
    template: ACM0008_V08,
    property: properties.claimStaysWithinItsMethane,
    change: rewriting(/^The electricity is no more/, passing),
    breach: /^EG_use,ELEC,y: .* exceeds/,
  },
  {
    fault: "a yield that is far too low passes",
    template: ACM0008_V08,
    property: properties.slipOfUnitIsFlagged,
    change: rewriting(/gives 1% of its energy/, passing),
    breach: /^EG_use,ELEC,y × 0.001 passes/,
  },
])("a property fails where $fault", async ({ template, property, change, breach }) => {
  expect(property(await trial(template, ANSWERS))).toEqual([]);
  const faulty = await trial(template, ANSWERS, change);
  expect(property(faulty)).toContainEqual(expect.stringMatching(breach));
});
