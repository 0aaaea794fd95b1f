import type { FluentIcon } from "@fluentui/react-icons";
import { DocumentTableArrowRight20Regular } from "@fluentui/react-icons/svg/document-table-arrow-right";
import { DocumentText20Regular } from "@fluentui/react-icons/svg/document-text";
import { Image20Regular } from "@fluentui/react-icons/svg/image";
import { MathFormula20Regular } from "@fluentui/react-icons/svg/math-formula";
import { QuestionCircle20Regular } from "@fluentui/react-icons/svg/question-circle";
import { ShieldCheckmark20Regular } from "@fluentui/react-icons/svg/shield-checkmark";
import { TableAdd20Regular } from "@fluentui/react-icons/svg/table-add";
import { lazy, type ComponentType } from "react";

export interface ViewEntry {
  readonly label: string;
  readonly Icon: FluentIcon;
  readonly Content: ComponentType;
}

/** The pane's tabs. Each view's code is fetched when it is first shown. */
export const VIEWS: readonly ViewEntry[] = [
  {
    label: "Templates",
    Icon: TableAdd20Regular,
    Content: lazy(() => import(/* webpackChunkName: "templates" */ "./templates/TemplatesView")),
  },
  {
    label: "Logs",
    Icon: DocumentTableArrowRight20Regular,
    Content: lazy(() => import(/* webpackChunkName: "logs" */ "./logs/LogsView")),
  },
  {
    label: "Functions",
    Icon: MathFormula20Regular,
    Content: lazy(
      () => import(/* webpackChunkName: "function-list" */ "./functions/FunctionsView"),
    ),
  },
  {
    label: "Pictures",
    Icon: Image20Regular,
    Content: lazy(() => import(/* webpackChunkName: "pictures" */ "./pictures/PicturesView")),
  },
  {
    label: "Verify",
    Icon: ShieldCheckmark20Regular,
    Content: lazy(() => import(/* webpackChunkName: "verify" */ "./verify/VerifyView")),
  },
  {
    label: "Report",
    Icon: DocumentText20Regular,
    Content: lazy(() => import(/* webpackChunkName: "report" */ "./report/ReportView")),
  },
  {
    label: "Help",
    Icon: QuestionCircle20Regular,
    Content: lazy(() => import(/* webpackChunkName: "help" */ "./help/HelpView")),
  },
];
