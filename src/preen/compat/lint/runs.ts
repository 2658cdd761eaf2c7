// The calls in which a linter itself passes between the user and the engine.
import { bufferNumber, takeSnapshot } from "../../buffer/snapshot";
import type { LintOptions } from "../../config/options";
import { missingField } from "../../config/validate";
import type { Linter } from "../../model/linter";
import { namespaceOf } from "../../lint/publish";
import { lintBuffer, reportBlocked, startLinter } from "../../lint/run";
import { cancel } from "../../process/task";
import { contextOf } from "../../tool/context";
import { resolveDefinition } from "../../tool/resolve";
import { selectLinters } from "../../tool/select";
import { isOn } from "../../tool/switches";
import { bufferOptions } from "../../util/buffer-options";
import { truthy } from "../../util/lua";
import { replacement } from "../replaced";
import { linters, toDefinition } from "./linters";
import { evaluate, type LintLinter } from "./shape";
import { show, translate } from "./translate";

type Filter = (linter: LintLinter) => boolean | undefined;
type Wrap = (linter: LintLinter) => LintLinter | undefined;

/** With the user's own fields, which the engine never saw. */
function asUserHasIt({ name = "" }: Linter): LintLinter {
  return { ...evaluate(linters[name], bufferNumber(0)), name };
}

function wrapping(wrap: Wrap): (linter: Linter) => Linter {
  return (linter) => {
    const own = asUserHasIt(linter);
    const shown = { ...own, ...show(own.name ?? "", linter) };
    const copy = vim.deepcopy(shown);
    return translate(wrap(copy) ?? copy, shown, linter);
  };
}

/** The options with callbacks that get linters in nvim-lint's spelling. */
function withShownLinters(options: LintOptions): LintOptions {
  const { filter, wrap_linter: wrap } = options;
  return {
    ...options,
    filter: typeof filter === "function" ? (linter) => (filter as Filter)(asUserHasIt(linter)) : filter,
    wrap_linter: typeof wrap === "function" ? wrapping(wrap as Wrap) : wrap,
  };
}

/** Hands each linter to a `lint()` that a config has replaced. */
function handOver(lint: (...given: unknown[]) => unknown, names: string[], options: LintOptions): void {
  const { filter, wrap_linter: wrap } = options;
  for (const name of names) {
    const linter = asUserHasIt({ name });
    if (linter.cmd === undefined) {
      lintBuffer([name], options);
      continue;
    }
    const wanted = filter === "stdin" ? linter.stdin : filter === undefined || (filter as Filter)(linter);
    if (truthy(wanted)) lint((wrap as Wrap | undefined)?.(vim.deepcopy(linter)) ?? linter, options);
  }
}

/** Not `preen.try_lint`, which would also start the language server. */
export function tryLint(given: string | string[] | undefined, options: LintOptions): void {
  if (typeof options !== "object") {
    lintBuffer(given, options);
    return;
  }
  const buf = bufferNumber(options.bufnr);
  const resolve = given === undefined ? replacement("lint", "_resolve_linter_by_ft") : undefined;
  const names = resolve === undefined ? given : ((resolve(bufferOptions(buf).filetype) ?? []) as string[]);
  const lint = replacement("lint", "lint");
  if (lint === undefined) lintBuffer(names, withShownLinters(options));
  else handOver(lint, [names ?? selectLinters(buf).choices].flat(), options);
}

/** @noSelf */
interface Running {
  bufnr: number;
  linter: LintLinter;
  cwd: string;
  ns: number;
  cancel(): void;
}

/** Runs a linter that need not be in `linters`. */
export function lintWith(given: LintLinter, options: LintOptions): Running | undefined {
  if (typeof given !== "object") throw `preen: lint(): expected a linter's table, got ${type(given)}`;
  const ctx = contextOf(bufferNumber(options.bufnr));
  if (!isOn("linter", ctx.buf)) return undefined;
  const name = given.name ?? given._origin ?? evaluate(given.cmd, ctx.buf) ?? "unnamed";
  const definition = toDefinition(name, given);
  definition.cwd = options.cwd ?? definition.cwd;
  const reason = missingField("linter", name, definition as never);
  const tool =
    reason === undefined
      ? resolveDefinition("linter", name, definition, ctx, "incidental")
      : { name, state: "invalid" as const, reason };
  const voice = options.ignore_errors === true ? "silent" : "once";
  if (tool.state !== "ready") {
    reportBlocked(tool, ctx, voice);
    return undefined;
  }
  const task = startLinter(tool, ctx, takeSnapshot(ctx.buf), voice);
  return {
    bufnr: ctx.buf,
    linter: given,
    cwd: tool.cwd ?? vim.fn.getcwd(),
    ns: namespaceOf(name),
    cancel: () => {
      cancel(task, "cancelled");
    },
  };
}
