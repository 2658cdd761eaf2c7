// Tools, as guard users write them.
import type { Fields } from "../../config/options";
import { BOOLEAN, either, FUNCTION, listOf, NUMBER, STRING, TABLE } from "../../config/shape";
import type { Words } from "../supply";

type Word = string | number;

export interface GuardTool {
  cmd?: string;
  args?: Word[] | ((bufnr: number) => Word[]);
  fname?: boolean;
  stdin?: boolean;
  fn?: (this: void, ...given: unknown[]) => unknown;
  ignore_patterns?: string | string[];
  ignore_error?: boolean;
  find?: string | string[];
  env?: Record<string, string>;
  timeout?: number;
  parse?: (this: void, output: unknown, bufnr: number, filename: string, cwd: string) => vim.Diagnostic[] | undefined;
}

/** One place in a filetype's list, with what `:extra()` and `:env()` added. */
export interface Entry {
  tool: string | GuardTool | ((this: void) => string | GuardTool);
  extra: Word[];
  env: Record<string, string>;
}

const STRINGS = either(STRING, listOf(STRING, "a list of strings"));

export const TOOL_FIELDS: Fields<GuardTool> = {
  cmd: STRING,
  args: either(listOf(either(STRING, NUMBER), "a list of strings"), FUNCTION),
  fname: BOOLEAN,
  stdin: BOOLEAN,
  fn: FUNCTION,
  ignore_patterns: STRINGS,
  ignore_error: BOOLEAN,
  find: STRINGS,
  env: TABLE,
  timeout: NUMBER,
  parse: FUNCTION,
};

export const NATIVE_WAYS: Words = {
  _: "define the tool in formatters.NAME or linters.NAME",
  events: 'use lint_on in linters.NAME, or call require("preen").format() from an autocommand',
  health: "use :checkhealth preen and :Preen info",
};
