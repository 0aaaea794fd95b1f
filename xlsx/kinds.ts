/** The namespaces of the format, and the kinds of part that we write. */

const OOXML = "http://schemas.openxmlformats.org";
export const MICROSOFT = "http://schemas.microsoft.com/office";
export const NAMESPACES = {
  sheet: `${OOXML}/spreadsheetml/2006/main`,
  relationships: `${OOXML}/officeDocument/2006/relationships`,
  drawing: `${OOXML}/drawingml/2006/main`,
  chart: `${OOXML}/drawingml/2006/chart`,
  sheetDrawing: `${OOXML}/drawingml/2006/spreadsheetDrawing`,
  contentTypes: `${OOXML}/package/2006/content-types`,
  packageRelationships: `${OOXML}/package/2006/relationships`,
};

export const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";

interface Kind {
  /** "#" stands for a number that makes the name free, and "?" for one only if it is needed. */
  readonly path: string;
  readonly contentType: string;
  /** The namespace of its relation's type, if that is not the workbook's own. */
  readonly namespace?: string;
}

const ADD_INS = `${MICROSOFT}/2011/relationships`;

/** By the last word of the relation's type. */
export const KINDS = {
  worksheet: {
    path: "xl/worksheets/sheet#.xml",
    contentType: `${OFFICE_TYPE}.spreadsheetml.worksheet+xml`,
  },
  styles: { path: "xl/styles?.xml", contentType: `${OFFICE_TYPE}.spreadsheetml.styles+xml` },
  sheetMetadata: {
    path: "xl/metadata?.xml",
    contentType: `${OFFICE_TYPE}.spreadsheetml.sheetMetadata+xml`,
  },
  drawing: { path: "xl/drawings/drawing#.xml", contentType: `${OFFICE_TYPE}.drawing+xml` },
  chart: { path: "xl/charts/chart#.xml", contentType: `${OFFICE_TYPE}.drawingml.chart+xml` },
  image: { path: "xl/media/image#.png", contentType: "image/png" },
  webextensiontaskpanes: {
    path: "xl/webextensions/taskpanes?.xml",
    contentType: "application/vnd.ms-office.webextensiontaskpanes+xml",
    namespace: ADD_INS,
  },
  webextension: {
    path: "xl/webextensions/webextension#.xml",
    contentType: "application/vnd.ms-office.webextension+xml",
    namespace: ADD_INS,
  },
} satisfies Record<string, Kind>;
