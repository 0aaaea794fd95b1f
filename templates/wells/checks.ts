/** Whether the years of mining agree with the plan. */
import type { Project } from "../frame";
import { countOf, f, type Check, type Expression, type Term } from "../kit";
import type { Panels } from "./panelsSheet";
import type { Wells } from "./wellsSheet";
import type { Zones } from "./zonesSheet";

export function wellChecks(wells: Wells, panels: Panels, zones: Zones): Check[] {
  const { name, reached, status } = wells.columns;
  const isOutside = f`(${zones.minedThrough}>0)*(${zones.inPanel}=0)`;
  const isEarly = f`ISNUMBER(${reached})*(${reached}<MIN(${panels.years}))`;
  const countOfWells = (holds: Term): Expression => f`SUMPRODUCT(${holds}*(${name}<>""))`;
  return [
    {
      label: "The wells and the outlines of the coal to be mined can be used",
      findings: [
        {
          when: f`${countOf("fail", [status])}>0`,
          verdict: "fail",
          says: `see the status of each well on ${wells.sheet}`,
        },
        {
          when: f`${zones.misfits}>0`,
          verdict: "fail",
          says: `each block on ${zones.sheet} needs as many rows as ${wells.sheet}, each a copy of a spare row`,
        },
        {
          when: f`ISERROR(SUM(${zones.inPanel}))`,
          verdict: "fail",
          says: `an outline or a place was refused: the error on ${zones.sheet} gives the reason`,
        },
      ],
    },
    {
      label: "The years in which mining reaches the wells agree with the plan",
      findings: [
        { when: f`NOT(${zones.isReady})`, verdict: "incomplete", says: "it waits for inputs" },
        {
          when: f`${countOfWells(isOutside)}>0`,
          verdict: "fail",
          says: "a well that is mined through stands in no panel",
        },
        {
          when: f`${countOfWells(isEarly)}>0`,
          verdict: "fail",
          says: `a zone is entered before mining starts in any panel on ${panels.sheet}`,
        },
      ],
    },
  ];
}

/** The wells whose zone is said to be entered in the year, but has no overlap then. */
export function enteredWithoutOverlap({ symbols }: Project, zones: Zones, year: number): Term {
  const isEntered = f`(${zones.reached}=${symbols.formula("{y}", year)})`;
  const hasGas = f`(${zones.captured.inYear(year)}>0)`;
  return f`SUMPRODUCT(${isEntered}*${hasGas}*(${zones.overlap.inYear(year)}=0))`;
}
