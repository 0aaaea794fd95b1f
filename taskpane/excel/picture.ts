/** Puts a picture into the workbook, for a host in which the pane cannot save a file. */
import { base64 } from "./file";
import { inTurn, run } from "./run";
import { freeName, survey } from "./survey";
import { remove } from "./addition";

export interface SheetPicture {
  readonly png: Uint8Array;
  /** For a reader who cannot see it. */
  readonly description: string;
  /** Both in points. */
  readonly width: number;
  readonly height: number;
}

const MARGIN_POINTS = 12;

async function insert({ png, description, width, height }: SheetPicture): Promise<string> {
  const { taken } = await survey([], true);
  const name = freeName(taken.sheets, (number) => `Picture ${number}`);
  try {
    await run(async (context) => {
      const sheet = context.workbook.worksheets.add(name);
      const shape = sheet.shapes.addImage(base64(png));
      shape.left = shape.top = MARGIN_POINTS;
      shape.width = width;
      shape.height = height;
      shape.altTextDescription = description;
      sheet.activate();
      await context.sync();
    });
  } catch (error) {
    await remove({ sheets: [name], names: [] });
    throw error;
  }
  return name;
}

/** On a new sheet, where it covers no figure and outlasts an update. Gives that sheet's name. */
export function insertPicture(picture: SheetPicture): Promise<string> {
  return inTurn(() => insert(picture));
}
