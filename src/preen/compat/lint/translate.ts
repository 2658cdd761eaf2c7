// Between the two spellings of a linter. On the way back only what the user changed is translated, and the rest,
// such as positions, roots and the trust rule, stays as preen has it.
import type { Linter } from "../../model/linter";
import { compute, contextOf } from "../../tool/context";
import { mergeTools } from "../../tool/merge";
import type { Bag } from "../keys";
import { commandIn } from "../shown-command";
import { argsForRun, expectsStdin, showArgs } from "./args";
import { computedCommand } from "./computed-command";
import { asParser, placing } from "./diagnostics";
import { evaluate, type LintLinter } from "./shape";

/** Those whose `cmd` is a function in nvim-lint, which configs call. */
const COMPUTED_COMMANDS =
  "biomejs checkpatch eslint eslint_d markuplint oxlint phpcs phpinsights phpmd phpstan prisma-lint psalm standardjs stylelint tlint ts-standard twig-cs-fixer";

/** A built-in's `options`, such as `config_file`, are fields of the linter itself. */
export function show(name: string, linter: Linter): LintLinter {
  const { command, cwd, env, parser, exit_codes: exitCodes = [0, 1] } = linter;
  const commandHere = () => commandIn(linter, contextOf(0));
  const isComputed = vim.split(COMPUTED_COMMANDS, " ").includes(name);
  return {
    ...linter.options,
    ...showArgs(name, linter),
    cmd: isComputed ? computedCommand(commandHere) : compute(command, linter, contextOf(0)),
    stdin: linter.stdin ?? true,
    stream: linter.stream ?? "stdout",
    ignore_exitcode: exitCodes === "any" || exitCodes.some((code) => code !== 0),
    cwd: typeof cwd === "string" ? cwd : undefined,
    env: linter.clear_env === true && typeof env === "object" ? env : undefined,
    parser: parser === undefined ? undefined : placing(name, linter, parser),
    _origin: name,
  };
}

/** What a linter written from nothing differs from. */
export const BLANK = { base: { stdin: false, exit_codes: [0] } as Linter, shown: {} as LintLinter };

/** The calls that fix and that check many files are the built-in's, and may not fit what the user changed. */
function withoutOtherCalls(linter: Linter, base: Linter): Linter {
  const edits: Bag = {};
  for (const key of ["command", "args", "stdin", "parser"] as const)
    if (linter[key] !== base[key]) edits[key] = linter[key];
  const merged = mergeTools<Linter>(base, edits);
  [linter.fix, linter.paths, linter.real_path] = [merged.fix, merged.paths, merged.real_path];
  linter.added_args = merged.added_args;
  return linter;
}

/** `base` with the differences between `shown` and `given`. Fields that nvim-lint does not know are passed over. */
export function translate(given: LintLinter, shown: LintLinter, base: Linter): Linter {
  const changed = (key: keyof LintLinter) => !vim.deep_equal(given[key], shown[key]);
  const { cmd, cwd, env, parser } = given;
  const linter = { ...base };
  for (const [key] of pairs(base.options ?? {})) {
    if (changed(key as keyof LintLinter)) linter.options = { ...linter.options, [key]: (given as Bag)[key] };
  }
  if (changed("cmd")) {
    linter.command = typeof cmd === "function" ? (_self, { buf }) => evaluate(cmd, buf) : cmd;
    linter.lint = undefined;
  }
  if (changed("cwd")) linter.cwd = typeof cwd === "function" ? (_self, { buf }) => evaluate(cwd, buf) : cwd;
  if (changed("stdin")) linter.stdin = given.stdin === true;
  else if (changed("args") && expectsStdin(given, shown)) linter.stdin = true;
  if (changed("stream")) linter.stream = given.stream;
  if (changed("args") || changed("stdin") || changed("append_fname") || shown === BLANK.shown)
    linter.args = (_self, ctx) =>
      argsForRun(given, shown, { ...base, stdin: linter.stdin, options: linter.options }, ctx);
  if (changed("env")) {
    // A variable that the built-in sets is one that its parser relies on.
    const needed = base.clear_env === true ? undefined : base.env;
    linter.env = (_self, ctx) => ({ ...compute(needed, base, ctx), ...env });
    linter.clear_env = env !== undefined;
  }
  if (changed("parser")) {
    linter.parser = typeof parser === "function" || typeof parser === "object" ? asParser(parser) : parser;
    linter.positions = undefined;
    // The user's parser would not know the name of a temporary copy.
    linter.temp_file = undefined;
  }
  // The user's parser may drop every finding, which must not make the exit a failure.
  if (changed("ignore_exitcode") || changed("parser")) linter.exit_codes = given.ignore_exitcode === true ? "any" : [0];
  return withoutOtherCalls(linter, base);
}
