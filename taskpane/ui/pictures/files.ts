/** A picture as an image's address, as a file, and in the workbook. */
import { insertPicture } from "../../excel";
import { saveFile } from "../common";
import { WIDTH, type Picture } from "../../../report/pictures/picture";

/** About 380 dots per inch at 16 cm. */
const PNG_SCALE = 4;
const POINTS_PER_PIXEL = 0.75;

/** As an image, an SVG can run no script and load nothing. */
export function imageAddress({ svg }: Picture): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

async function pngOf(picture: Picture): Promise<Blob> {
  const image = Object.assign(new Image(), { src: imageAddress(picture) });
  await image.decode();
  const [width, height] = [WIDTH * PNG_SCALE, picture.height * PNG_SCALE];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("No PNG could be made.")))),
  );
}

/** Gives the file's name. */
export async function savePicture(picture: Picture, format: "PNG" | "SVG"): Promise<string> {
  const name = `${picture.title.replaceAll(",", "")}.${format.toLowerCase()}`;
  if (format === "SVG") saveFile(name, picture.svg, "image/svg+xml");
  else saveFile(name, await pngOf(picture), "image/png");
  return name;
}

/** Gives the name of the new sheet that holds it. */
export async function addToWorkbook(picture: Picture): Promise<string> {
  return insertPicture({
    png: new Uint8Array(await (await pngOf(picture)).arrayBuffer()),
    description: picture.description,
    width: WIDTH * POINTS_PER_PIXEL,
    height: picture.height * POINTS_PER_PIXEL,
  });
}
