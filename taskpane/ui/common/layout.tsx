/** The pieces from which every view is laid out. */
import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarBody,
  MessageBarTitle,
  tokens,
  typographyStyles,
  type MessageBarIntent,
} from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons/svg/arrow-left";
import { useEffect, useRef, type ReactNode } from "react";

const stack = { display: "grid", gridTemplateColumns: "minmax(0, 1fr)" } as const;

const useStyles = makeStyles({
  view: { ...stack, rowGap: "16px", padding: "16px", overflowWrap: "break-word" },
  header: { ...stack, rowGap: "4px" },
  titleLine: { display: "flex", alignItems: "center", columnGap: "4px" },
  back: { marginLeft: "-6px" },
  title: { ...typographyStyles.subtitle2, margin: 0, minWidth: 0, outlineStyle: "none" },
  intro: { margin: 0, color: tokens.colorNeutralForeground2 },
  section: { ...stack, rowGap: "8px" },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  actions: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  hint: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
  notice: { overflowWrap: "anywhere", scrollMargin: "16px", paddingBottom: "2px" },
});

interface Parent {
  readonly children?: ReactNode;
}

interface ViewProps extends Parent {
  readonly title: string;
  readonly intro?: ReactNode;
  /** Makes it a page below another: it gets a Back button, and takes the focus when it opens. */
  readonly onBack?: () => void;
}

/** A page of the pane. Its children stand in a column, evenly spaced. */
export function View({ title, intro, onBack, children }: ViewProps): ReactNode {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  const takesFocus = useRef(onBack !== undefined);
  useEffect(() => {
    if (takesFocus.current) heading.current?.focus();
    takesFocus.current = false;
  }, []);
  return (
    <div className={styles.view}>
      <div className={styles.header}>
        <div className={styles.titleLine}>
          {onBack && (
            <Button
              className={styles.back}
              appearance="subtle"
              icon={<ArrowLeft20Regular />}
              aria-label="Back"
              onClick={onBack}
            />
          )}
          <h1 ref={heading} tabIndex={-1} className={styles.title}>
            {title}
          </h1>
        </div>
        {intro && <p className={styles.intro}>{intro}</p>}
      </div>
      {children}
    </div>
  );
}

export function Section({ title, children }: Parent & { title: string }): ReactNode {
  const styles = useStyles();
  return (
    <section className={styles.section}>
      <h2 className={styles.heading}>{title}</h2>
      {children}
    </section>
  );
}

/** A row of buttons. */
export function Actions({ children }: Parent): ReactNode {
  return <div className={useStyles().actions}>{children}</div>;
}

export function Hint({ children }: Parent): ReactNode {
  return <p className={useStyles().hint}>{children}</p>;
}

interface NoticeProps extends Parent {
  readonly intent: MessageBarIntent;
  readonly title?: string;
  /** Into sight, when it appears. An error and a success do so unless told. */
  readonly scrolls?: boolean;
}

/** A message that screen readers announce. */
export function Notice({
  intent,
  title,
  scrolls = intent === "error" || intent === "success",
  children,
}: NoticeProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (scrolls) element.current?.scrollIntoView({ block: "nearest" });
  }, [intent, scrolls]);
  return (
    <MessageBar
      ref={element}
      className={useStyles().notice}
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
    >
      <MessageBarBody>
        {title && <MessageBarTitle>{title}</MessageBarTitle>}
        {children}
      </MessageBarBody>
    </MessageBar>
  );
}
