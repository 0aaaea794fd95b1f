/** Reads a report back from its file, as a verifier would, with none of the code that wrote it. */
import { strFromU8, unzipSync } from "fflate";
import { columnIndex, parseArea } from "../../xlsx/addresses";
import { child, descendants, parseXml, type Element } from "../../xlsx/xml";

export const partOf = (docx: Uint8Array, name = "word/document.xml") =>
  parseXml(name, strFromU8(unzipSync(docx)[name]));
export const bodyOf = (docx: Uint8Array) => child(partOf(docx), "body")!;

function all(element: Element, name: string): Element[] {
  return element.children.flatMap((one) => (one.name === name ? [one] : all(one, name)));
}

export const textOf = (element: Element): string =>
  element.name === "br"
    ? "\n"
    : element.name === "t"
      ? element.text
      : element.children.map(textOf).join("");

export const styleOf = (element: Element): string | undefined =>
  element.children
    .filter(({ name }) => name.endsWith("Pr"))
    .flatMap(({ children }) => children)
    .find(({ name }) => name.endsWith("Style"))?.attributes["w:val"];

export const styled = (element: Element, style: string) =>
  all(element, "r")
    .filter((run) => styleOf(run) === style)
    .map(textOf);

export interface Cited {
  text: string;
  sheet: string;
  row: number;
  column: number;
}

/** "Inputs!F8:G8, F12; 'Site months'!A3" */
function placesIn(citation: string) {
  let sheet = "";
  return [
    ...citation.matchAll(/(?:('(?:[^']|'')+'|[^\s;,!]+)!)?([A-Z]+\d+(?::[A-Z]+\d+)?)/g),
  ].flatMap(([, name, address]) => {
    sheet = name?.replace(/^'|'$/g, "").replaceAll("''", "'") ?? sheet;
    const { row, column, columns } = parseArea(address)!;
    return Array.from({ length: columns }, (_, index) => ({ sheet, row, column: column + index }));
  });
}

/** Each figure with the cell that the report gives for it. Throws if one has none. */
export function citedFigures(docx: Uint8Array): Cited[] {
  const found: Cited[] = [];
  const waiting: string[] = [];
  const inOrder = (element: Element) => {
    for (const run of all(element, "r")) {
      const [style, text] = [styleOf(run), textOf(run)];
      if (style === "CellValue" && text.startsWith("\n")) waiting.push(waiting.pop() + text);
      else if (style === "CellValue") waiting.push(text);
      if (style !== "Cells") continue;
      const places = placesIn(text);
      if (places.length !== waiting.length) throw new Error(`"${text}" does not cite ${waiting}`);
      found.push(...waiting.splice(0).map((figure, index) => ({ text: figure, ...places[index] })));
    }
  };
  let sheet: string | undefined;
  for (const block of bodyOf(docx).children) {
    if (styleOf(block) === "Caption") {
      sheet = styled(block, "Cells")[0]?.replace(/^Sheet /, "");
    } else if (block.name === "tbl" && sheet) {
      const [headings, ...rows] = all(block, "tr").map((row) => all(row, "tc"));
      for (const cells of rows) {
        cells.forEach((cell, index) => {
          const texts = styled(cell, "CellValue");
          if (texts.length === 0) return;
          const column = columnIndex(styled(headings[index], "Cells")[0]);
          found.push({
            text: texts.join(""),
            sheet: sheet!,
            row: Number(textOf(cells.at(-1)!)) - 1,
            column,
          });
        });
      }
    } else inOrder(block);
  }
  if (waiting.length > 0) throw new Error(`No cell is given for ${waiting}`);
  return found;
}

/** A printed number, and half of its last digit. */
export function numberIn(text: string) {
  const digits = text.replaceAll(",", "").replace("−", "-");
  const scale = digits.endsWith("%") ? 0.01 : 1;
  const decimals = /\.(\d+)/.exec(digits)?.[1].length ?? 0;
  return { value: parseFloat(digits) * scale, tolerance: 0.50001 * 10 ** -decimals * scale };
}

const SIGNS: Record<string, string> = {
  "×": "*",
  "÷": "/",
  "−": "-",
  "≥": ">=",
  "≤": "<=",
  "≠": "!=",
  ";": ",",
  and: "&&",
  or: "||",
};

/** Word's notation as JavaScript. A symbol stays a name that nothing defines. */
function scriptOf(element: Element): string {
  const part = (name: string) => `(${scriptOf(child(element, name)!)})`;
  const inside = () => element.children.map(scriptOf).join(" ");
  switch (element.name) {
    case "r": {
      const text = textOf(element).trim();
      if (/^\d{4}-\d\d-\d\d$/.test(text)) return String(Date.parse(text) / 86_400_000);
      if (/^−?\d/.test(text)) return `(${numberIn(text).value})`;
      if (/^(min|max|exp|abs|sqrt)$/.test(text)) return `Math.${text}`;
      return SIGNS[text] ?? { "=": "==", ln: "Math.log", if: "§", otherwise: "¶" }[text] ?? text;
    }
    case "f":
      return `(${part("num")}/${part("den")})`;
    case "sSup":
      return `(${part("e")}**${part("sup")})`;
    case "d":
      return part("e");
    case "eqArr":
      return element.children.map(scriptOf).join(",");
    case "sSub":
    case "nary":
      return "symbol";
    default:
      return element.name.endsWith("Pr") ? "" : inside();
  }
}

/** "(a § c, b ¶)" is "a if c, b otherwise". */
function withCases(script: string): string {
  const end = script.indexOf("¶");
  if (end < 0) return script;
  const marks: number[] = [];
  let at = end;
  for (let depth = 0; depth > 0 || script[at] !== "("; at--) {
    if (depth === 0 && "§,".includes(script[at])) marks.unshift(at);
    depth += Number(script[at] === ")") - Number(script[at] === "(");
  }
  const [then, test, otherwise] = [
    script.slice(at + 1, marks[0]),
    script.slice(marks[0] + 1, marks[1]),
    script.slice(marks[1] + 1, end),
  ];
  return withCases(
    `${script.slice(0, at + 1)}(${test})?(${then}):(${otherwise})${script.slice(end + 1)}`,
  );
}

/** Each "symbol = numbers = result", with the numbers worked out as they are printed. */
export function workedEquations(docx: Uint8Array) {
  const equations: Element[][] = [];
  for (const paragraph of bodyOf(docx).children) {
    const [line] = descendants(paragraph, "oMath");
    if (!line) continue;
    const isContinued = styleOf(paragraph) === "EquationContinued";
    equations.push([...(isContinued ? equations.pop()! : []), ...line.children]);
  }
  return equations.flatMap((parts) => {
    const signs = parts.flatMap((part, index) => (textOf(part) === "=" ? [index] : []));
    const result = parts[signs.at(-1)! + 1];
    const terms = parts.flatMap((part) => styled({ ...part, children: [part] }, "CellValue"));
    // Symbols alone, or a result alone. Anything else must come out.
    if (terms.length === 0 || (terms.length === 1 && signs.length === 1)) return [];
    const script = withCases(
      `(${parts
        .slice(signs[0] + 1, signs.at(-1))
        .map(scriptOf)
        .join(" ")})`,
    );
    return {
      printed: parts.map(textOf).join(""),
      worked: Number(new Function(`return ${script}`)()),
      result: numberIn(textOf(result)).value,
      largest: Math.max(
        ...terms.filter((text) => !/\d-/.test(text)).map((text) => Math.abs(numberIn(text).value)),
      ),
    };
  });
}
