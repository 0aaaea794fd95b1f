import { ACM0008_V05 } from "./acm0008v05";
import { ACM0008_V08 } from "./acm0008v08";
import { AMS_III_W } from "./amsIIIW";
import { CBM_SEEPS } from "./cbmSeeps";
import { FLARE_TEMPLATE } from "./flare";
import type { Template } from "./template";

export const TEMPLATES: readonly Template[] = [
  ACM0008_V08,
  ACM0008_V05,
  AMS_III_W,
  CBM_SEEPS,
  FLARE_TEMPLATE,
];
