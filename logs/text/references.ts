/** The reference conditions that a heading or a line of a preamble states. */
import type { Conditions } from "../../src/gas/conditions";
import { STANDARD_PRESSURE_KPA } from "../../src/units";
import { converted } from "../channels";
import { unitIn, unitWords } from "./unitNames";

export interface StatedConditions extends Partial<Conditions> {
  /** It holds something more that looks like a condition. */
  readonly isUnclear: boolean;
}

const NUMBER = String.raw`(?<![\d.,])(\d+(?:[.,]\d+)?) ?`;
const TEMPERATURE = new RegExp(String.raw`${NUMBER}(° ?|o)?([cfkс])(?![\p{L}\d])`, "gu");
const PRESSURE = new RegExp(String.raw`${NUMBER}([hkm]?pa|m?bar|psi|mmhg|inhg|atm)a?\b`, "g");
const AT = /(@|\b(at|bei|przy|ref\w*\.?|tref|tn|tb)|при)[ :=]*$/;
/** A number after "at" or before a degree sign, or a standard's name, which differ by country. */
const LEFT_OVER =
  /(@|\b(at|bei|ref\w*\.?)|при)[ :=]*\d(?![\d:]*:\d\d)|\b[tp](n|b|ref|0)? ?= ?\d|\/h[ ,]+\d\d ?[cf]\b|\bat \w+ ?°|\d ?°|\b(satp|iso|gost)\b|гост/;
/** With no degree sign, "1C" may be a name. These, in °C, are the usual references. */
const USUAL_C = [0, 15, 15.6, 20, 21.1, 25];

const numberIn = (digits: string): number => Number(digits.replace(",", "."));

export function conditionsIn(text: string): StatedConditions {
  const temperatures = new Set<number>();
  const pressures = new Set<number>();
  const words = unitWords(text.replace(/(?<=\d)p(?=\d)/, "."));
  const rest = words
    .replace(TEMPERATURE, (whole, digits: string, sign, letter: string, place: number) => {
      const unit = unitIn(`°${letter}`, "gasTemperature");
      const celsius = unit ? converted(numberIn(digits), unit) : NaN;
      const isUsual = USUAL_C.some((usual) => Math.abs(usual - celsius) < 0.2);
      const isMarked = sign !== undefined || AT.test(words.slice(0, place));
      if (!isUsual && !(isMarked && celsius >= 0 && celsius <= 30)) return whole;
      // 293 K is 20 °C, written short.
      temperatures.add(letter === "k" && !/[.,]/.test(digits) ? Math.round(celsius) + 0 : celsius);
      return " ";
    })
    .replace(PRESSURE, (whole, digits: string, name: string) => {
      const scale = name === "atm" ? STANDARD_PRESSURE_KPA : unitIn(name, "gasPressure")?.scale;
      const kPa = numberIn(digits) * (scale ?? NaN);
      if (!(kPa >= 90 && kPa <= 110)) return `@0 ${whole}`;
      pressures.add(kPa);
      return " ";
    });
  const isUnclear = LEFT_OVER.test(rest) || temperatures.size > 1 || pressures.size > 1;
  const [temperatureC] = isUnclear ? [] : temperatures;
  return { temperatureC, pressureKpa: [...pressures][0], isUnclear };
}
