import type { ColumnUnit } from "../text/columns";

export const enum Severity {
  Error = 1,
  Warn = 2,
  Info = 3,
  Hint = 4,
}

/** How a tool counts. The defaults are bytes, 1-based lines and columns, and an exclusive end. */
export interface Positions {
  unit?: ColumnUnit;
  /** The number of the first column. */
  base?: 0 | 1;
  /** The number of the first line. */
  line_base?: 0 | 1;
  /** Whether `end_column` is the last character of the finding, or the one after it. */
  end_inclusive?: boolean;
  /** The distance between tab stops. Defaults to 8 for `tab-expanded`, `display` and `cell`, and to 1 for other units. */
  tab_width?: number;
  /** `false` if a tab counts as `tab_width` wherever it stands. */
  tab_stops?: boolean;
  /** What else than LF and CRLF ends a line. If this is not said, no edit is made below a character that might. */
  line_breaks?: string[];
  /** Whether columns and offsets count a byte-order mark. If this is not said, no edit is made where it matters. */
  bom?: "counted" | "skipped";
}

/** A place in the tool's own terms. Without a column it is the whole line; without an end, the token there. */
export interface Place {
  line?: number;
  column?: number;
  end_line?: number;
  end_column?: number;
  /** From the start of the text, from 0, in the column unit. Used where there is no `line`. */
  offset?: number;
  /** Exclusive. */
  end_offset?: number;
  /** The offending text, for a tool that names it but gives no column or no end. */
  text?: string;
  /** Which of the line's whole words that equal `text` is meant, from 1. */
  occurrence?: number;
  /** The cell of a Jupyter notebook in which `line` counts, from 1. */
  cell?: number;
  /** Where this place counts differently from the rest of the tool's output. */
  positions?: Positions;
}

/** Without an end it inserts, unless `text` names what it replaces. */
export interface FixEdit extends Place {
  replacement: string;
}

export interface Fix {
  title?: string;
  /** Whether the tool would apply it without asking. */
  safe: boolean;
  edits: FixEdit[];
}

export interface Finding extends Place {
  message: string;
  /** A `vim.diagnostic.severity`, or the tool's own label. */
  severity?: number | string;
  code?: string | number;
  /** A path or `file:` URI. Findings about other files are dropped. */
  file?: string;
  /** The rule's documentation. */
  url?: string;
  fixes?: Fix[];
  /** Fields that its diagnostic takes as they are. */
  extra?: Partial<vim.Diagnostic>;
}

/** One with `lnum` is taken as a ready diagnostic, counted from 0 and in bytes. */
export type Entry = Finding | vim.Diagnostic;

/** Reads a tool's output, or gives `undefined` if it is not in the expected format. */
export type Parser = (output: string, bufnr: number, cwd: string) => Entry[] | undefined;

/** A parser that needs only the output. */
export type OutputParser = (output: string) => Finding[] | undefined;
