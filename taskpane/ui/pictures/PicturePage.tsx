import { Button, Field, makeStyles, Select, Spinner, tokens } from "@fluentui/react-components";
import { useCallback, useState, type ReactNode } from "react";
import type { Picture } from "../../../report/pictures/picture";
import { calculatesManually, whenCalculated } from "../../excel";
import {
  Actions,
  Hint,
  ManualCalculationNotice,
  Notice,
  SavedNotice,
  TaskStatus,
  useLoaded,
  useSelectionChange,
  useTask,
  View,
} from "../common";
import { addToWorkbook, imageAddress, savePicture } from "./files";
import { drawOffer, type Offer } from "./offers";

const useStyles = makeStyles({
  year: { maxWidth: "120px" },
  image: {
    boxSizing: "border-box",
    width: "100%",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

interface Props {
  readonly offer: Offer;
  readonly onBack: () => void;
}

export function PicturePage({ offer, onBack }: Props): ReactNode {
  const styles = useStyles();
  const task = useTask();
  const [year, setYear] = useState<number>();
  const draw = useCallback(() => drawOffer(offer, year), [offer, year]);
  const { value: drawn, error, reload } = useLoaded(draw);
  const isManual = useLoaded(calculatesManually).value;
  useSelectionChange(reload);
  const [notice, setNotice] = useState<ReactNode>();

  // Drawn once more, so that what is handed out never shows figures that have since changed.
  async function handOut(
    label: string,
    use: (picture: Picture) => Promise<ReactNode>,
  ): Promise<void> {
    setNotice(undefined);
    const said = await task.run(label, async ({ signal }) => {
      await whenCalculated({ signal });
      const { picture } = await draw();
      signal.throwIfAborted();
      return use(picture);
    });
    setNotice(said);
  }
  const save = (format: "PNG" | "SVG") => () =>
    handOut("Saving", async (picture) => (
      <SavedNotice name={await savePicture(picture, format)}>
        If the file is not there, press "Insert into a sheet" and copy the picture from that sheet.
      </SavedNotice>
    ));
  const insert = (): Promise<void> =>
    handOut("Inserting", async (picture) => (
      <Notice intent="success">
        Inserted on the new sheet "{await addToWorkbook(picture)}". If your figures change, insert
        it again: it does not update itself.
      </Notice>
    ));

  return (
    <View title={offer.subject.title} intro={offer.subject.summary} onBack={onBack}>
      {isManual && <ManualCalculationNotice />}
      {error && <Notice intent="warning">{error}</Notice>}
      {!error && !drawn && <Spinner label="Drawing" />}
      {drawn && (
        <>
          {drawn.years.length > 1 && (
            <Field label="Year" className={styles.year}>
              <Select
                value={drawn.years.find((each) => each === year) ?? drawn.year}
                onChange={(_, { value }) => setYear(Number(value))}
              >
                {drawn.years.map((each) => (
                  <option key={each}>{each}</option>
                ))}
              </Select>
            </Field>
          )}
          <img
            className={styles.image}
            src={imageAddress(drawn.picture)}
            alt={drawn.picture.description}
          />
          <Hint>
            This view changes as you edit the workbook. In a document, make the picture 16 cm wide.
          </Hint>
          <Actions>
            <Button appearance="primary" onClick={save("PNG")}>
              Save as PNG
            </Button>
            <Button onClick={save("SVG")}>Save as SVG</Button>
            <Button onClick={insert}>Insert into a sheet</Button>
          </Actions>
          <TaskStatus task={task} />
          {notice}
        </>
      )}
    </View>
  );
}
