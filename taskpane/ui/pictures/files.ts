/** A picture as an image's address, and as a file. */
import { saveFile } from "../common";
import { WIDTH, type Picture } from "../../../report/pictures/picture";

/** About 380 dots per inch at 16 cm. */
const PNG_SCALE = 4;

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

export async function savePicture(picture: Picture, format: "PNG" | "SVG"): Promise<void> {
  const name = picture.title.replaceAll(",", "");
  if (format === "SVG") saveFile(`${name}.svg`, picture.svg, "image/svg+xml");
  else saveFile(`${name}.png`, await pngOf(picture), "image/png");
}
