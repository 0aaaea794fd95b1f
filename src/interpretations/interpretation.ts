/** A place where an official text is faulty, silent or open to two meanings, and what we do. */
export interface Interpretation {
  /** The equation, paragraph or table: "Eq. 8". */
  readonly place: string;
  /** What the text says or leaves out, in our words. */
  readonly printed: string;
  /** What Firedamp does, and why. */
  readonly applied: string;
  /** The functions whose results depend on it. None: it concerns the text's template as a whole. */
  readonly functions: readonly string[];
  /** The symbol of a row that a workbook has only if this concerns it. */
  readonly onlyWith?: string;
  /** The key of such a sheet. */
  readonly onlyWithSheet?: string;
}

export interface TextInterpretations {
  /** The text and its version. */
  readonly text: string;
  /** The ids of the templates that follow this text. */
  readonly templates: readonly string[];
  readonly interpretations: readonly Interpretation[];
}
