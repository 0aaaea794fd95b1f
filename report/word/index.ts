/** Writes a report's content as a .docx file. */
import {
  Document,
  Footer,
  HeadingLevel,
  Packer,
  PageNumber,
  Paragraph,
  SimpleField,
  Tab,
  TextRun,
  type FileChild,
} from "docx";
import type { Block, Content, Line } from "../content";
import { wordEquation } from "./math";
import { wordShapes } from "./shapes";
import { PAGE, STYLE, STYLES, TEXT_WIDTH } from "./styles";
import { wordTable } from "./table";
import { runsOf } from "./text";

const HEADINGS = [HeadingLevel.HEADING_1, HeadingLevel.HEADING_2, HeadingLevel.HEADING_3];

type Captioned = "Table" | "Figure";

/** Numbered by a field, so that the captions count on from those of the form they are pasted into. */
function caption(label: Captioned, number: number, line: Line): Paragraph {
  const field = new SimpleField(`SEQ ${label} \\* ARABIC`, String(number));
  return new Paragraph({
    style: STYLE.caption,
    keepNext: label === "Table",
    children: [new TextRun(`${label} `), field, ...runsOf([". ", ...line])],
  });
}

function childrenOf(block: Block, counts: Record<Captioned, number>): FileChild[] {
  switch (block.kind) {
    case "heading":
      return [new Paragraph({ heading: HEADINGS[block.level - 1], children: runsOf(block.line) })];
    case "paragraph": {
      const style =
        block.style === "title" ? HeadingLevel.TITLE : block.style && STYLE[block.style];
      return [new Paragraph({ style, children: runsOf(block.line) })];
    }
    case "equation":
      return wordEquation(block.sides, block.unit).map(
        (line, index) =>
          new Paragraph({ style: index > 0 ? STYLE.continued : STYLE.equation, children: [line] }),
      );
    case "picture":
      return [
        new Paragraph({ keepNext: true, children: [wordShapes(block.picture)] }),
        caption("Figure", ++counts.Figure, block.caption),
      ];
    case "table":
      return [
        caption("Table", ++counts.Table, block.caption),
        wordTable(block),
        new Paragraph({ spacing: { after: 0, line: 120, lineRule: "auto" } }),
      ];
  }
}

export async function wordDocument({ title, footer, blocks }: Content): Promise<Uint8Array> {
  const counts = { Table: 0, Figure: 0 };
  const { width, height, margin } = PAGE;
  const foot = new Paragraph({
    style: STYLE.footer,
    tabStops: [{ type: "right", position: TEXT_WIDTH }],
    children: [...runsOf([footer]), new TextRun({ children: [new Tab(), PageNumber.CURRENT] })],
  });
  const file = new Document({
    title,
    creator: "Firedamp",
    lastModifiedBy: "Firedamp",
    styles: STYLES,
    sections: [
      {
        properties: {
          page: {
            size: { width, height },
            margin: { top: margin, bottom: margin, left: margin, right: margin },
          },
        },
        footers: { default: new Footer({ children: [foot] }) },
        children: blocks.flatMap((block) => childrenOf(block, counts)),
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(file));
}
