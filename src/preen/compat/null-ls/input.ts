// How a built-in gets the text and answers, once a config has given it arguments or options of its own.
import type { OutputReader } from "../../model/formatter";
import type { ToolKind } from "../../model/tool";
import { keepsLettersAndDigits, surplusOf } from "../../text/census";
import { matches } from "../../text/lines";
import type { AnyTool } from "../../tool/merge";
import { usualArgs, type Word } from "../shown-args";
import { isOriginal, ON_COPIES } from "./builtin-names";
import type { NullSource } from "./shape";

/** Flags by which a tool reads standard input, or is only told the text's name. */
const STDIN_SIGNS = ["^%-$", "^%-.*stdin", "^%-.*name", "^%-.*source"];

function namesFileToRead(words: Word[]): boolean {
  return (
    words.includes("$FILENAME") && !words.some((word) => STDIN_SIGNS.some((sign) => matches(tostring(word), sign)))
  );
}

/** Such arguments have the tool rewrite the copy, or print the result. Anything else that it prints is a report. */
const writtenOrPrinted: OutputReader = (stdout, input, written) =>
  written === input && keepsLettersAndDigits(surplusOf(input, stdout)) ? stdout : written;

function setStdin(tool: AnyTool, stdin: boolean): void {
  if (stdin === (tool.stdin ?? true)) return;
  tool.stdin = stdin;
  tool.read_output = undefined;
}

/** A formatter's own `args` are written for the way that null-ls calls it, which may not be the catalog's. */
function fitOwnArgs(tool: AnyTool, { name = "", args }: NullSource): void {
  const usual = tool.stdin === false ? [] : (usualArgs(tool) ?? []);
  if (vim.split(ON_COPIES, " ").includes(name)) setStdin(tool, false);
  else if (vim.islist(args) && namesFileToRead(args) && !namesFileToRead(usual)) {
    // Given the file itself, the tool would read the saved text and rewrite it behind the editor.
    tool.stdin = false;
    tool.read_output = writtenOrPrinted;
  } else if (isOriginal("formatting", name)) setStdin(tool, true);
}

export function applyInputOptions(kind: ToolKind, tool: AnyTool, source: NullSource): void {
  const { to_stdin: pipes, to_temp_file: copies, from_stderr: readsStderr, check_exit_code: codes } = source;
  if (kind === "formatter" && source.args !== undefined) fitOwnArgs(tool, source);
  if (copies === true) setStdin(tool, false);
  else if (pipes !== undefined && (kind === "linter" || tool.read_output !== writtenOrPrinted)) setStdin(tool, pipes);
  if (vim.islist(codes)) tool.exit_codes = codes;
  if (kind === "formatter") return;
  if (typeof codes === "function") tool.exit_codes = "any";
  tool.temp_file = copies ?? tool.temp_file;
  if (readsStderr !== undefined) tool.stream = readsStderr ? "stderr" : "stdout";
}
