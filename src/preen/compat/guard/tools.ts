// guard's tools as preen's definitions.
import type { Formatter, FormatFunction } from "../../model/formatter";
import type { Linter, LintTrigger } from "../../model/linter";
import { suspend } from "../../process/task";
import { replacementLines } from "../../text/file-edits";
import { isBlank } from "../../text/lines";
import { builtin } from "../../tool/catalog";
import { compute, contextOf } from "../../tool/context";
import type { ToolKind } from "../../model/tool";
import { mergeTools, type AnyTool } from "../../tool/merge";
import { load } from "../../util/load";
import { checkedOptions } from "../checked";
import { addExtraArgs } from "../extra-args";
import { adding, anywhere, PLAIN_CALLS, replacing, type Habits } from "../habits";
import type { Bag } from "../keys";
import { catalogName, notInCatalog, type Words } from "../supply";
import { format as formatWithServers } from "./lsp";
import { NATIVE_WAYS, TOOL_FIELDS, type Entry, type GuardTool } from "./shape";

type Fn = NonNullable<GuardTool["fn"]>;

/** guard-collection's names that differ from the catalog's by more than `-` for `_`. */
const RENAMED: Record<ToolKind, Words> = {
  formatter: {
    dart: "dart_format",
    mixformat: "mix",
    npm_groovy_lint_fix: "npm-groovy-lint",
    ruff: "ruff_format",
    sqlfluff_fix: "sqlfluff",
  },
  linter: { "clang-tidy": "clangtidy", "golangci-lint": "golangcilint", golangci_lint: "golangcilint" },
};

/** By guard-collection's name, how its call differs from the catalog's in the text that it gives. */
const HABITS: Habits = {
  ...PLAIN_CALLS,
  golines: adding("--max-len=80"),
  npm_groovy_lint: replacing("--fix", "--format"),
  rubocop: replacing("-a", "-A"),
  sqlfluff: (formatter) => {
    replacing("fix", "format")(formatter);
    anywhere(formatter);
  },
  sqlfluff_fix: anywhere,
};

/** The user's callbacks resume the coroutine that they find running, which must not be the engine's task. */
function runInCoroutine(call: () => unknown): unknown {
  const { ok, value } = suspend<{ ok: boolean; value: unknown }>((resume) => {
    const thread = coroutine.create(() => {
      const [succeeded, result] = pcall(call);
      resume({ ok: succeeded, value: result });
    });
    coroutine.resume(thread);
  });
  if (!ok) throw tostring(value);
  return value;
}

/** In place of text, a function gives the result of the process that failed. */
function failureOf(result: { code?: number; stdout?: string; stderr?: string }): string {
  const words = string.match(`${result.stderr ?? ""}\n${result.stdout ?? ""}`, "%S[^\n]*")[0];
  return words ?? `its fn gave ${vim.inspect(result, { newline: " ", indent: "" })} in place of text`;
}

/** With a range, the function gets and gives only those lines. */
function formatWith(fn: Fn): FormatFunction {
  return (_self, { buf, range }, lines, callback) => {
    const [first, last] = range === undefined ? [0, lines.length] : [range.start[0] - 1, range.end[0]];
    const result = runInCoroutine(() => fn(buf, range, table.concat(lines, "\n", first + 1, last)));
    if (typeof result === "object") throw failureOf(result as object);
    if (typeof result !== "string") callback();
    else
      callback(undefined, [
        ...lines.slice(0, first),
        ...replacementLines(string.gsub(result, "\r?\n$", "")[0]),
        ...lines.slice(last),
      ]);
  };
}

function formatterParts({ fn }: GuardTool): AnyTool {
  if (fn === formatWithServers) return { lsp: {} };
  return { format: fn === undefined ? undefined : formatWith(fn) };
}

function linterParts({ fn, parse, stdin }: GuardTool): AnyTool {
  if (parse === undefined) throw "guard: a linter needs parse";
  const read = (output: unknown, buf: number, cwd: string) =>
    typeof output === "string" && isBlank(output) ? [] : (parse(output, buf, contextOf(buf).filename, cwd) ?? []);
  if (fn === undefined) return { parser: read, exit_codes: "any" };
  return {
    lint: (_self, { buf, filename }, lines) => {
      const cwd = vim.fn.getcwd();
      return read(runInCoroutine(() => fn(lines, filename, cwd)) ?? "", buf, cwd);
    },
    // It reads the file on disk.
    lint_on: stdin === true ? undefined : ["open", "save"],
  };
}

function fromTable(kind: ToolKind, given: GuardTool, { extra }: Entry): AnyTool {
  const own: GuardTool = checkedOptions(`guard: ${given.cmd ?? "fn"}`, given, TOOL_FIELDS, NATIVE_WAYS);
  const { cmd, args = [], fname, stdin, fn } = own;
  if (cmd === undefined && fn === undefined) throw `guard: a ${kind} needs cmd or fn`;
  if (kind === "formatter" && fn === undefined && stdin !== true && fname !== true)
    throw `guard: the formatter ${cmd ?? ""} needs stdin = true or fname = true, to get the buffer's text`;
  return {
    command: fn === undefined ? cmd : undefined,
    args: (_self, ctx) => [
      ...extra,
      ...(typeof args === "function" ? args(ctx.buf) : args),
      ...(fname === true ? ["$FILENAME"] : []),
    ],
    stdin: stdin === true,
    env: own.env,
    timeout_ms: own.timeout,
    ignore_patterns: own.ignore_patterns,
    skip_on_errors: own.ignore_error,
    require_file: own.find,
    source: cmd ?? "guard",
    ...(kind === "linter" ? linterParts(own) : formatterParts(own)),
  };
}

/** A tool that only guard-collection has, if that is installed. */
function fromCollection(kind: ToolKind, name: string): GuardTool | undefined {
  const [ok, tools] = pcall(() => load<Bag>(`guard-collection.${kind}`));
  return ok && typeof tools[name] === "object" ? (tools[name] as GuardTool) : undefined;
}

function fromCatalog(kind: ToolKind, name: string, entry: Entry): AnyTool {
  const { extra } = entry;
  const known = catalogName(kind, name, RENAMED[kind]);
  const collected = known === undefined ? fromCollection(kind, name) : undefined;
  if (collected !== undefined) return fromTable(kind, collected, entry);
  if (known === undefined) throw notInCatalog(`guard: the ${kind} "${name}"`, kind, name);
  const tool = { ...mergeTools<Formatter | Linter>({}, builtin(kind, known) ?? {}), inherit: known } as AnyTool;
  if (kind === "formatter") HABITS[name]?.(tool as Formatter);
  tool.source ??= name;
  if (extra.length > 0) addExtraArgs(tool, () => extra);
  return tool;
}

/** What an entry stands for now. A function reads the options of the current buffer, so it runs in this one. */
export function toolOf({ tool }: Entry, buffer: () => number): string | GuardTool {
  if (typeof tool !== "function") return tool;
  let given: unknown;
  vim.api.nvim_buf_call(buffer(), () => {
    given = tool();
  });
  if (typeof given === "string" || typeof given === "object") return given as string | GuardTool;
  throw `guard: a tool's function gave ${type(given)}, not a table`;
}

export function define(kind: ToolKind, entry: Entry, buffer: () => number, automatic: boolean): Formatter | Linter {
  const given = toolOf(entry, buffer);
  const tool = typeof given === "string" ? fromCatalog(kind, given, entry) : fromTable(kind, given, entry);
  const own = tool.env;
  tool.env = (self, ctx) => ({ ...compute(own, self, ctx), ...entry.env });
  const always: LintTrigger[] = ["open", "edit", "format", "save"];
  if (kind === "linter") tool.lint_on = automatic ? (tool.lint_on ?? always) : false;
  return tool as Formatter | Linter;
}
