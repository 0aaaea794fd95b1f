/** What a logger's status says of the reading beside it. */
import { plainWords } from "./unitNames";

const GOOD =
  /^(good([ (,:-]*(non.?specific|192|0)\)?)?|ok(ay)?|normal(ny|na)?|valid[oa]?|healthy|on.?line|run(ning)?|on|measur(e|ing|ement)|messung|no (faults?|errors?|alarms?)|gut|gultig|i\.? ?o\.?|(in )?betrieb|buen[oa]|correct[oa]|dobr[ya]|poprawn[ya]|норм(а|ально)?|ок|хорош(о|ее)|достоверно|работа|добре|bon(ne)?|buon[oa]|bom|iyi|goed|양호|정상|正常|良好|有效|好|运行)$/;
const BAD =
  /^(bad|uncertain|invalid|questionable|fault|fail|err(or)?\b|off.?line|comm?s?\b|i\/o|time.?out|no data|calib|mainten|stale|storung|fehler|schlecht|ungultig|kalibr|wartung|fall[oa]|mal[oa]\b|awaria|blad|ошибк|авари|неисправ|отказ|калибр|недостовер|помилк|несправ|калібр|defaut|mauvais|guasto|ariza|poruch|고장|異常|故障|异常|无效|离线|标定|校准)/;
/** Anywhere in a remark, unless it denies them. */
const FAULT =
  /(?<!\b(no|kein|keine|sin|bez) |нет |без |无)(calibrat|\bfault|\bfailure|\bfailed|simulat|kalibr|storung|awari|калибр|неисправ|калібр|несправ|故障|标定|校准)/;
/** Modes in which the instruments measure as usual. */
const USUAL_MODE = /^(auto|автомат|авто$|自动|remote$|continuous$|avg$|average$|mean$)/;
/** Modes in which a value may have been typed or held. */
const BY_HAND =
  /^(man(ual|uell)?|hand(betrieb)?|reczny|ручн(ой|ий)|手动|forced|overrid(e|den)|substituted|estimated|hold)( (mode|entry|input))?$/;
/** OPC DA's and Ignition's code for a good value. */
export const OPC_GOOD = "192";

/** A status as it is compared: "192.0" is 192, and "OK." is ok. */
export const statusOf = (cell: string): string =>
  plainWords(cell).replace(/^(\d+)[.,]0+$|\.$/, "$1");

export const isGoodStatus = (status: string): boolean => status === OPC_GOOD || GOOD.test(status);
export const isBadStatus = (status: string): boolean => BAD.test(status);
export const tellsOfFault = (remark: string): boolean => FAULT.test(remark);
export const isUsualMode = (status: string): boolean => USUAL_MODE.test(status);
export const isByHand = (status: string): boolean => BY_HAND.test(status);
