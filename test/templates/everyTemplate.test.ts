import { TEMPLATES } from "../../templates";
import { VERDICT_NAME } from "../../templates/frame";
import { EXAMPLE_LABEL } from "../../templates/kit";
import { describeBeside, RECORD_NAME } from "../../templates/template";
import { openBook } from "../support/host";

describe.each(TEMPLATES.map((template) => [template.id, template] as const))(
  "%s",
  (id, template) => {
    test("its published example has no error, passes its checks and says that it is made up", async () => {
      const description = describeBeside(template, { ...template.showcase, example: true });
      const book = await openBook(description);
      expect(book.errors()).toEqual([]);
      expect(book.calls().length).toBeLessThanOrEqual(1000);
      for (const { name, blocks } of description.sheets.filter(({ hidden }) => !hidden)) {
        expect([name, blocks[0].cells[1][0]]).toEqual([name, EXAMPLE_LABEL]);
      }
      // The flare's example has gaps and a late calibration on purpose.
      if (id !== "flare") expect(book.value(VERDICT_NAME)).toBe("OK");
    });

    test("a second copy stands beside the first, and refers to nothing of it", async () => {
      const answers = {
        example: true,
        span: "days",
        start: "2027-12-30",
        end: "2028-01-02",
        years: 1,
      };
      const first = describeBeside(template, answers);
      const [sheets, names] = [first.sheets, first.names].map((all) => all.map(({ name }) => name));
      const alone = await openBook(describeBeside(template, answers, { sheets, names }));
      expect(alone.errors()).toEqual([]);
      expect(alone.value(`${RECORD_NAME}_2`)).toBe(id);
    });
  },
);
