/** A sheet's `shapes`: pictures only. */
import { PIXELS_PER_POINT, type Picture } from "../../xlsx/layout";
import type { Sheet } from "../workbook/sheet";
import { Refusal } from "../workbook/values";
import { between, setters, text } from "./checks";

const PNG_IN_BASE64 = "iVBORw0KGgo";

export const bytesOf = (base64: string): Uint8Array =>
  Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));

export function shapes(sheet: Sheet): object {
  const addImage = (base64: string): object => {
    if (!base64.startsWith(PNG_IN_BASE64)) throw new Refusal("The image is not a PNG in Base64.");
    const png = bytesOf(base64);
    const [width, height] = [16, 20].map(
      (at) => new DataView(png.buffer).getUint32(at) / PIXELS_PER_POINT,
    );
    const picture: Picture = { png, left: 0, top: 0, width, height };
    sheet.layout.pictures.push(picture);
    const measures = (["left", "top", "width", "height"] as const).map((key) => [
      key,
      (points: unknown) => (picture[key] = between(points, 0, Infinity)),
    ]);
    return setters({
      ...Object.fromEntries(measures),
      altTextDescription: (words) => (picture.description = text(words, 32_767)),
    });
  };
  return { addImage };
}
