/** Apart from the registry, so that the forms stay out of the script that Excel loads. */
import * as acm from "../acm/native";
import * as acmv5 from "../acmv5/native";
import * as amm from "../amm/native";
import * as ams from "../ams/native";
import * as ef from "../ef/native";
import * as flare from "../flare/native";
import * as gas from "../gas/native";
import * as meter from "../meter/native";
import * as seep from "../seep/native";
import * as vam from "../vam/native";
import type { NativeForm } from "./form";

/** Every function's native form, by the function's id. */
export const NATIVE_FORMS: Readonly<Record<string, NativeForm | undefined>> = {
  ...acm,
  ...acmv5,
  ...amm,
  ...ams,
  ...ef,
  ...flare,
  ...gas,
  ...meter,
  ...seep,
  ...vam,
};
