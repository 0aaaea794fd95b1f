/** The copy lists the interpretations that bear on its workbook, and no others. */
import { plainCopy } from "../../audit";
import { readWorkbook } from "../../xlsx/workbook";
import { listIn } from "./copies";
import { openExample } from "./examples";
import { fixture } from "./released/support";

const DEVICES = /An engine's or boiler's gas counts/;
const WELLS = /A zone must meet a panel/;
const HOURLY_FLARE = /An imported log is multiplied reading by reading/;
const ANY_TEMPLATE = /A template takes the lower figure/;

async function listed(xlsx: Uint8Array) {
  const copy = await readWorkbook((await plainCopy(xlsx)).bytes);
  const words = listIn(copy).flat().join("\n");
  const found = [DEVICES, WELLS, HOURLY_FLARE, ANY_TEMPLATE].filter((each) => each.test(words));
  return { words, found };
}

const DAYS = { purpose: "monitoring", start: "2027-12-30", end: "2027-12-31" };

test.each([
  ["an estimate without wells", { years: 1, sources: ["CMM"] }, [ANY_TEMPLATE]],
  ["an estimate with wells", { years: 1, sources: ["CBM"] }, [WELLS, ANY_TEMPLATE]],
  [
    "a site with a flare by the hour",
    { ...DAYS, sources: ["CMM"], uses: ["FL"] },
    [DEVICES, HOURLY_FLARE, ANY_TEMPLATE],
  ],
])("%s", async (_, answers, expected) => {
  const { book } = await openExample("acm0008-v08", answers);
  const { words, found } = await listed(book.xlsx());
  expect(found).toEqual(expected);
  expect(words).not.toContain("format 1");
});

test("a workbook of format 1 is not said to follow the rules of today's template", async () => {
  const { words, found } = await listed(fixture("cbm-seeps.format1"));
  expect(found).toEqual([]);
  expect(words).toContain("A template here is of format 1");
});
