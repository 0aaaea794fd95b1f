/** The published examples. All their data is made up. */
import { TEMPLATES } from "../templates";
import { ACM0008_V08 } from "../templates/acm0008v08";
import { SITE_SHOWCASE } from "../templates/site/showcase";
import type { Template } from "../templates/template";

export interface Example {
  /** Of its files. */
  readonly name: string;
  readonly template: Template;
}

export const EXAMPLES: readonly Example[] = [
  ...TEMPLATES.map((template) => ({ name: template.id, template })),
  { name: "site", template: { ...ACM0008_V08, showcase: SITE_SHOWCASE } },
];
