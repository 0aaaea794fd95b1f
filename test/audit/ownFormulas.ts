/** Formulas that a consultant might write, each beside three made-up hours on a sheet of its own. */
import type { Cells } from "./book";

export const HEADINGS = ["Flow", "CH4 share", "Efficiency"];
export const [CH4, EFFICIENCY] = [
  [0.5, 0.4, 0.3],
  [0.9, 0.5, 0],
];

/** The flare tool's eq. 13 and 15, for the flows in A2:A4. */
export function hours(flow: number[]) {
  const kg = flow.map((m3, hour) => m3 * CH4[hour] * 0.716);
  const unburnt = kg.map((each, hour) => (each * (1 - EFFICIENCY[hour])) / 1000);
  const sum = (values: number[]) => values.reduce((a, b) => a + b);
  return { flow, kg, unburnt, sent: sum(kg), pe: (gwp = 21) => sum(unburnt) * gwp };
}

type Expected = (data: ReturnType<typeof hours>) => unknown;

export interface Case {
  /** Also the name of its sheet. */
  title: string;
  /** By the cells that each fills. An array of results runs down, or across a one-row range. */
  formulas: Record<string, [formula: string, expected: Expected]>;
  cells?: Cells;
  names?: Record<string, string>;
  /** The columns of a table that starts in A1. */
  table?: { name: string; ref: string; columns: string[][] };
  /** One plain formula for each range, which Excel stores once and shares. */
  isShared?: boolean;
  /** It needs dynamic arrays, which the other writers lose. */
  isExcelOnly?: boolean;
}

const KG = "FLARE.METHANE(A2:A4,B2:B4)";
const PE = `FLARE.PEHOURLY(${KG},C2:C4)`;
const REFUSED = () => "#VALUE!";

export const CASES: Case[] = [
  {
    title: "Nested",
    formulas: {
      E1: [PE, (h) => h.pe()],
      E2: [`FLARE.PEHOURLY(${KG},C2:C4,GAS.GWP("AR4"))`, (h) => h.pe(25)],
      E3: [`ROUND(SUM(${KG}),0)+MAX(${KG})`, (h) => Math.round(h.sent) + Math.max(...h.kg)],
      E4: [`INDEX(${KG},2)`, (h) => h.kg[1]],
      E5: [`INDEX(${KG},COUNT(A2:A4))`, (h) => h.kg[2]],
      E9: ["INDEX(FLARE.METHANE(A2,B2),1,COUNT(A2))", (h) => h.kg[0]],
      E6: [`SUMPRODUCT(${KG},1-C2:C4)`, (h) => h.pe(1000)],
      E7: [`SUM(IF(C2:C4>0,${KG},0))`, (h) => h.kg[0] + h.kg[1]],
      E8: [`IF(A2>1500,${PE},-1)`, (h) => (h.flow[0] > 1500 ? h.pe() : -1)],
    },
  },
  {
    title: "Operators",
    formulas: {
      E1: [`1/${PE}`, (h) => 1 / h.pe()],
      E2: [`-${PE}^2`, (h) => h.pe() ** 2],
      E3: [`2^${PE}`, (h) => 2 ** h.pe()],
      E4: [`100-(${PE}-1)*5%`, (h) => 100 - (h.pe() - 1) * 0.05],
      E5: [`"PE is "&ROUND( ${PE} ,\n0)`, (h) => `PE is ${Math.round(h.pe())}`],
      E6: [`${PE}>10`, (h) => h.pe() > 10],
      E7: [`+${PE}%`, (h) => h.pe() / 100],
      E8: [`${PE}/-2^2/(1E-3*2)`, (h) => h.pe() / 4 / 0.002],
    },
  },
  {
    title: "Expressions",
    formulas: {
      E1: ["FLARE.PEHOURLY(A2:A4*B2:B4*0.716,C2:C4,20+8)", (h) => h.pe(28)],
      E2: ["FLARE.PEHOURLY(A2+A3,1-0.1)", (h) => (h.flow[0] + h.flow[1]) * 0.1 * 0.021],
      E3: [`FLARE.PEHOURLY(${KG},{0.9;0.5;0})`, (h) => h.pe()],
      E4: [`FLARE.PEHOURLY(${KG},{0.9,0.5,0})`, (h) => h.pe()],
      E5: [
        `FLARE.PEHOURLY(IF(A2:A4>1500,A2:A4,0),0,1000)`,
        (h) => h.flow[1] + (h.flow[0] > 1500 ? h.flow[0] : 0),
      ],
      E6: [`FLARE.PEHOURLY(${KG},INDEX(A2:C4,0,3),VLOOKUP("b",G1:H2,2,FALSE))`, (h) => h.pe(28)],
      E7: [`FLARE.PEHOURLY(${KG},OFFSET(C1,1,0,COUNT(A2:A4)))`, (h) => h.pe()],
      E8: [`FLARE.PEHOURLY(${KG},C2:INDEX(C:C,4))`, (h) => h.pe()],
      E9: [`FLARE.PEHOURLY(TRANSPOSE(${KG}),C2:C4)`, (h) => h.pe()],
      E10: ["FLARE.PEHOURLY(SUMPRODUCT(A2:A4,B2:B4)*0.716,90%)", (h) => h.sent * 0.1 * 0.021],
      E11: ["FLARE.METHANE(SUM(IF(C2:C4>0,A2:A4)),1,1)", (h) => h.flow[0] + h.flow[1]],
      E12: [`FLARE.PEHOURLY(${KG},INDIRECT("C2:C4"))`, (h) => h.pe()],
    },
    cells: {
      G1: [
        ["a", 21],
        ["b", 28],
      ],
    },
  },
  {
    title: "Omitted",
    formulas: {
      E1: [`FLARE.PEHOURLY(${KG},C2:C4,)`, (h) => h.pe()],
      E2: ['FLARE.EFFICIENCY("enclosed",60,,B2)', () => 0.5],
      E3: ["FLARE.METHANE(A2,G9)", () => 0],
    },
  },
  {
    title: "Names",
    names: {
      Flows: "Names!$A$2:$A$4",
      Share: "Names!$C$2:$C$4",
      "Names!Share": "Names!$B$2:$B$4",
      GWP_AR5: "28",
      Sent_kg: "FLARE.METHANE(Flows,Names!$B$2:$B$4)",
      Emitted: "FLARE.PEHOURLY(Sent_kg,Names!$C$2:$C$4,GWP_AR5)",
      Twice: "2*Emitted",
      Flow_here: "Names!$A1",
      Kg_here: "FLARE.METHANE(Names!$A1,Names!$B1)",
      Growing: "OFFSET(Names!$C$2,0,0,COUNT(Names!$C:$C),1)",
    },
    formulas: {
      E1: ["FLARE.PEHOURLY(FLARE.METHANE(flows,Share),C2:C4,GWP_AR5)", (h) => h.pe(28)],
      E2: ["FLARE.METHANE(Flow_here,B2)", (h) => h.kg[0]],
      E3: ["Kg_here+1", (h) => h.kg[1] + 1],
      E4: ["Twice", (h) => 2 * h.pe(28)],
      E5: ["SUM(Sent_kg)", (h) => h.sent],
      E6: ["FLARE.PEHOURLY(Sent_kg,Growing)", (h) => h.pe()],
      "G2:G4": ["Sent_kg", (h) => h.kg],
    },
  },
  {
    title: "Table",
    table: {
      name: "Log",
      ref: "A1:D4",
      columns: [
        ...HEADINGS.map((heading) => [heading]),
        ["kg", "_xldudf_FLARE_METHANE(Log[[#This Row],[Flow]],Log[[#This Row],[CH4 share]])"],
      ],
    },
    cells: { D1: "kg" },
    formulas: {
      ...Object.fromEntries(
        [0, 1, 2].map((hour) => [
          `D${hour + 2}`,
          [
            "FLARE.METHANE(Log[[#This Row],[Flow]],Log[[#This Row],[CH4 share]])",
            (h) => h.kg[hour],
          ],
        ]),
      ),
      F1: ["FLARE.PEHOURLY(Log[kg],Log[Efficiency])", (h) => h.pe()],
      F2: ["FLARE.PEHOURLY(Log[[#All],[kg]],Log[[#All],[Efficiency]])", (h) => h.pe()],
      "G2:G4": ["FLARE.METHANE(Log[Flow],Log[CH4 share])", (h) => h.kg],
    },
  },
  { title: "O'Neil's <2024> & co", formulas: { E1: [PE, (h) => h.pe()] } },
  { title: "矿井", formulas: { E1: [PE, (h) => h.pe()] } },
  { title: "Working", formulas: { E1: [PE, (h) => h.pe()] } },
  {
    title: "A1",
    formulas: {
      E1: [
        "FLARE.PEHOURLY(FLARE.METHANE('O''Neil''s <2024> & co'!A2:A4,矿井!$B$2:$B$4),'A1'!C2:C4)",
        (h) => h.pe(),
      ],
      E2: [`"'A1'!"&ROUND(${PE},0)`, (h) => `'A1'!${Math.round(h.pe())}`],
      E3: ["FLARE.METHANE(SUM(Nested:Operators!A2),1,1)", (h) => 2 * h.flow[0]],
    },
  },
  {
    title: "Shared",
    isShared: true,
    formulas: {
      "E2:E4": ["FLARE.METHANE(A2,B2)", (h) => h.kg],
      "F2:F4": [
        "FLARE.PEHOURLY(E$2:E2,C$2:C2,$H$1)",
        ({ unburnt: [a, b, c] }) => [a, a + b, a + b + c],
      ],
      "G2:G4": ["E2*2", (h) => h.kg.map((kg) => 2 * kg)],
      "A6:B6": ["FLARE.METHANE($A2,B3,1)", (h) => [h.flow[0] * 0.4, h.flow[0] * 0.5]],
      "I2:I4": ["FLARE.METHANE(A$2:A$4,B$2:B$4)", (h) => Array(3).fill(h.kg[0])],
    },
    cells: { H1: 1 },
  },
  {
    title: "Spills",
    formulas: {
      "E2:E4": [KG, (h) => h.kg],
      "F1:F4": ["FLARE.METHANE(A1:A4,B1:B4)", (h) => ["Methane (kg/h)", ...h.kg]],
      "G2:G4": [`${KG}*(1-C2:C4)/1000`, (h) => h.unburnt],
      "H2:H4": [`IF(C2:C4>0,${KG},"")`, (h) => [h.kg[0], h.kg[1], ""]],
      "A6:C6": [`TRANSPOSE(${KG})`, (h) => h.kg],
      A7: ["FLARE.PEHOURLY(A6:C6,C2:C4)", (h) => h.pe()],
      A8: ["FLARE.PEHOURLY(H2:H4,C2:C4,1)", (h) => h.unburnt[0] + h.unburnt[1]],
    },
  },
  {
    title: "Anchors",
    isExcelOnly: true,
    names: { Spilt: "_xlfn.ANCHORARRAY(Anchors!$E$2)" },
    formulas: {
      "E2:E4": [KG, (h) => h.kg],
      F1: ["FLARE.PEHOURLY(_xlfn.ANCHORARRAY(E2),C2:C4)", (h) => h.pe()],
      F2: ["SUM(_xlfn.ANCHORARRAY(E2))", (h) => h.sent],
      F3: ["SUM(Spilt)+ROWS(_xlfn.ANCHORARRAY(Anchors!$E$2))", (h) => h.sent + 3],
      "G2:G4": ["_xlfn.ANCHORARRAY(E2)*2", (h) => h.kg.map((kg) => 2 * kg)],
      "H2:H4": ["A2:A4*B2:B4*0.716", (h) => h.kg],
      F4: ["FLARE.PEHOURLY(_xlfn.ANCHORARRAY(H2),C2:C4)", (h) => h.pe()],
      I3: ["FLARE.METHANE(_xlfn.SINGLE(A:A),_xlfn.SINGLE(B2:B4))", (h) => h.kg[1]],
      I4: [
        `_xlfn.LET(_xlpm.kg,${KG},_xlpm.g,28,FLARE.PEHOURLY(_xlpm.kg,C2:C4,_xlpm.g))`,
        (h) => h.pe(28),
      ],
    },
  },
  {
    title: "Whole columns",
    formulas: {
      E1: ["FLARE.PEHOURLY(A:A,C:C,1000)", (h) => h.flow[0] * 0.1 + h.flow[1] * 0.5 + h.flow[2]],
      E2: ["FLARE.PEHOURLY(FLARE.METHANE($A:$A,$B:$B),$C:$C)", (h) => h.pe()],
    },
  },
  {
    title: "Errors",
    cells: { G1: 90, G2: "n/a", G3: { value: "#DIV/0!" } },
    formulas: {
      E1: [`FLARE.PEHOURLY(${KG},G1)`, REFUSED],
      E2: ["FLARE.METHANE(G2,B2)+1", REFUSED],
      E3: ["FLARE.METHANE(G3,B2)", REFUSED],
      E4: ["FLARE.PEHOURLY(A2:A4,C2:C3)", REFUSED],
      E5: ['IFERROR(FLARE.PEHOURLY(A2:A4,G1),"fix it")', () => "fix it"],
      E6: [`IF(G1>1,${PE},FLARE.PEHOURLY(A2:A4,G1))`, (h) => h.pe()],
      E7: ["FLARE.PEHOURLY(E1,0.9)", REFUSED],
      E8: ["FLARE.PEHOURLY(#REF!,0.9)", REFUSED],
      E9: ["FLARE.PEHOURLY(No_such_name,0.9)", REFUSED],
    },
  },
  {
    title: "Text",
    cells: { G1: { value: "=FLARE.PEHOURLY(A2:A4,C2:C4)" }, G2: "0,5", G3: "1 000" },
    formulas: {
      E1: [
        '"FLARE.PEHOURLY(A2)"&"_xldudf_ACM_RADIUS("',
        () => "FLARE.PEHOURLY(A2)_xldudf_ACM_RADIUS(",
      ],
      E2: [`"GAS.GWP(""x"") is "&GAS.GWP("AR4")`, () => 'GAS.GWP("x") is 25'],
      E3: ["G1", () => "=FLARE.PEHOURLY(A2:A4,C2:C4)"],
      E4: ["FLARE.METHANE(G3,G2)", () => 358],
    },
  },
  {
    title: "Long",
    formulas: {
      E1: [Array(60).fill("FLARE.MINUTE(G1,G2,G3,C2,G3)").join("+") + "+A2", (h) => 48 + h.flow[0]],
      E2: [`${"FLARE.METHANE(".repeat(40)}A2${",1,1)".repeat(40)}`, (h) => h.flow[0]],
    },
    cells: { G1: [["B.2"], ["yes"], ["yes"]] },
  },
];
