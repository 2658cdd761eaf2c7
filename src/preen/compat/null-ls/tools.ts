// Formatting and diagnostics sources as preen's definitions.
import type { Formatter } from "../../model/formatter";
import { applyLspEdits } from "../../lsp/edits";
import { fileMatcher } from "../../lint/same-file";
import type { Linter, LintTrigger } from "../../model/linter";
import { Severity, type Entry } from "../../model/finding";
import { builtin } from "../../tool/catalog";
import type { Context, ToolKind } from "../../model/tool";
import { mergeTools, type AnyTool } from "../../tool/merge";
import { truthy } from "../../util/lua";
import { adding, PLAIN_CALLS, replacing, without, type Habits } from "../habits";
import { config } from "./config";
import { prepareGenerator } from "./generator";
import { applyInputOptions } from "./input";
import { METHODS } from "./methods";
import { paramsFor } from "./params";
import { addCondition, applyProgramOptions } from "./program";
import { rootOf } from "./root";
import { methodsOf, type NullSource, type Result } from "./shape";

const TRIGGERS: Record<string, LintTrigger[] | undefined> = {
  [METHODS.DIAGNOSTICS]: ["open", "edit", "format", "save"],
  [METHODS.DIAGNOSTICS_ON_SAVE]: ["open", "save"],
  [METHODS.DIAGNOSTICS_ON_OPEN]: ["open"],
};

/** By the catalog's name, how null-ls's call differs in the text that it gives. */
const HABITS: Habits = {
  ...PLAIN_CALLS,
  bibclean: adding("-align-equals", "-delete-empty-values"),
  emacs_vhdl_mode: (formatter) => {
    const args = formatter.args as string[];
    formatter.args = (_self, { shiftwidth }) => ["--eval", `(setq vhdl-basic-offset ${shiftwidth})`, ...args];
  },
  "goimports-reviser": without({ "-format": 0 }),
  "npm-groovy-lint": replacing("--fix", "--format"),
  sqlformat: without({ "--reindent": 0 }),
  swiftlint: without({ "--format": 0 }),
  tidy: (formatter) => {
    without({ "--show-body-only": 1 })(formatter);
    adding("-wrap", 0)(formatter);
  },
};

function fromCatalog(kind: ToolKind, name: string, given: NullSource, method: string): AnyTool {
  const tool = { ...mergeTools<Formatter | Linter>({}, builtin(kind, name) ?? {}), inherit: name } as AnyTool;
  const { command, ...edits } = given._opts ?? {};
  const source = { ...edits, command: command === tool.command ? undefined : command, ...given };
  if (kind === "formatter") HABITS[name]?.(tool as Formatter);
  if (source.command !== undefined) tool.format = tool.lint = undefined;
  applyInputOptions(kind, tool, source);
  applyProgramOptions(tool, source, (ctx) => paramsFor(source, method, ctx));
  return tool;
}

/** An edit without an end reaches to the end of the text. */
function toTextEdit({ row, col, end_row: endRow, end_col: endCol, text }: Result, lines: string[]): vim.lsp.TextEdit {
  if (typeof text !== "string") throw "its generator gave an edit without text";
  const position = (line: unknown, character: unknown, usualLine: number) => ({
    line: math.max(0, (tonumber(line) ?? usualLine) - 1),
    character: math.max(0, (tonumber(character) ?? 1) - 1),
  });
  return { range: { start: position(row, col, 1), end: position(endRow, endCol, lines.length + 1) }, newText: text };
}

function customFormatter(source: NullSource, method: string): AnyTool {
  const { tool, generate } = prepareGenerator(source, (ctx) => paramsFor(source, method, ctx));
  tool.format = (self, ctx, lines, callback) => {
    const edits = (generate(self, ctx, lines) as Result[]).map((edit) => toTextEdit(edit, lines));
    callback(undefined, applyLspEdits(lines, edits, "utf-32"));
  };
  return tool;
}

export function defineFormatter(source: NullSource, method: string): Formatter {
  const name = source._builtin;
  const tool = name === undefined ? customFormatter(source, method) : fromCatalog("formatter", name, source, method);
  const asked = ({ range }: Context) => (range === undefined ? METHODS.FORMATTING : METHODS.RANGE_FORMATTING);
  addCondition(tool, (ctx) => methodsOf(source).includes(asked(ctx)));
  return tool as Formatter;
}

/** Without an end, it reaches to the end of its line. */
function toEntry(result: Result, lines: string[]): Entry {
  const lnum = math.max(0, (tonumber(result.row) ?? 1) - 1);
  const endRow = math.max(lnum, (tonumber(result.end_row) ?? 0) - 1);
  const { row: _row, end_row: _endRow, filename: _file, bufnr: _buf, ...own } = result;
  return {
    ...own,
    lnum,
    col: math.max(0, (tonumber(result.col) ?? 1) - 1),
    end_lnum: endRow,
    end_col: math.max(0, (tonumber(result.end_col) ?? (lines[endRow] ?? "").length + 1) - 1),
  } as vim.Diagnostic;
}

function customLinter(source: NullSource, method: string): AnyTool {
  const { tool, generate } = prepareGenerator(source, (ctx) => paramsFor(source, method, ctx));
  const { generator } = source;
  const coversMany = (source.multiple_files ?? generator?.multiple_files ?? generator?.opts?.multiple_files) === true;
  const isAbout = (ctx: Context, { filename, bufnr }: Result) => {
    const file = bufnr === undefined ? filename : vim.api.nvim_buf_get_name(bufnr);
    return !coversMany || file === undefined || fileMatcher(ctx, rootOf(ctx.filename))(file);
  };
  tool.lint = (self, ctx, lines) =>
    (generate(self, ctx, lines) as Result[])
      .filter((result) => isAbout(ctx, result))
      .map((result) => toEntry(result, lines));
  tool.source = source.name ?? "null-ls";
  tool.severity = config.fallback_severity ?? Severity.Error;
  return tool;
}

function builtinLinter(name: string, source: NullSource, method: string): AnyTool {
  const tool = fromCatalog("linter", name, source, method);
  const { filter } = source;
  tool.source ??= source.name;
  if (filter === undefined) return tool;
  tool.filter = (diagnostic) => {
    const { lnum, col, end_lnum: endRow = lnum, end_col: endCol = col } = diagnostic;
    return truthy(filter({ ...diagnostic, row: lnum + 1, col: col + 1, end_row: endRow + 1, end_col: endCol + 1 }));
  };
  return tool;
}

export function defineLinter(source: NullSource, method: string): Linter {
  const { _builtin: name, diagnostics_postprocess: postprocess } = source;
  const tool = name === undefined ? customLinter(source, method) : builtinLinter(name, source, method);
  tool.lint_on = TRIGGERS[method];
  tool.diagnostic_config = source.diagnostic_config ?? config.diagnostic_config;
  if (postprocess === undefined) tool.message_format = source.diagnostics_format ?? config.diagnostics_format;
  else {
    tool.postprocess = (diagnostic) => {
      postprocess(diagnostic);
      return undefined;
    };
  }
  return tool as Linter;
}
