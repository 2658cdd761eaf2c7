// `require("conform.formatters.NAME")`: the built-ins, with fields of the types that configs borrow, call and extend.
import type { Formatter } from "../../model/formatter";
import type { Args, Compute } from "../../model/tool";
import { builtin } from "../../tool/catalog";
import { compute } from "../../tool/context";
import { mergeTools } from "../../tool/merge";
import { findRoot, rootMarkers } from "../../tool/working-directory";
import { ignoringLocalSettings, without, type Habits } from "../habits";
import type { Bag } from "../keys";
import { insertions, usualArgs, withInsertions, type Word } from "../shown-args";
import { commandIn } from "../shown-command";

const named = (names: string) => (name: string) => vim.split(names, " ").includes(name);

const hasComputedArgs = named(
  "biome csharpier darker deno_fmt format-queries isort jq markdown-toc prettier pruner rescript-format rustfmt shfmt spotless_gradle spotless_maven tex-fmt uncrustify vsg yew-fmt",
);
const hasComputedCommand = named(
  "biome biome-check biome-organize-imports css_beautify dprint easy-coding-standard eslint_d html_beautify js_beautify liquidsoap-prettier oxfmt oxlint php_cs_fixer phpcbf phpinsights pint prettier prettierd pretty-php standard-clj standardjs stylelint styler tlint trunk twig-cs-fixer typespec",
);

const WIDEST_JQ_INDENT = 7;

const HABITS: Habits = {
  jq: (formatter) => {
    formatter.args = (_self, { shiftwidth }) => ["--indent", math.min(shiftwidth, WIDEST_JQ_INDENT)];
  },
  latexindent: ignoringLocalSettings,
  // conform gives it standard input, on which the flag does nothing.
  swiftlint: without({ "--format": 0 }),
};

interface View {
  /** The user's to edit. */
  editable: Formatter;
  /** As it was handed out. */
  shown: Formatter;
}

const views: Record<string, View | undefined> = {};

function asConformRunsIt(name: string): Formatter | undefined {
  const own = builtin("formatter", name);
  const copy = own === undefined ? undefined : { ...own };
  if (copy !== undefined) HABITS[name]?.(copy);
  return copy;
}

/** The root markers as a `cwd` function. */
export function shownCwd(formatter: Formatter): Formatter["cwd"] {
  if (formatter.cwd !== undefined || rootMarkers(formatter).length === 0) return formatter.cwd;
  return (_self, ctx) => findRoot(formatter, ctx);
}

function shownArgs(name: string, base: Formatter): Formatter["args"] {
  if (base.command === undefined) return base.args;
  if (!hasComputedArgs(name)) return usualArgs(base) ?? base.args;
  // Configs insert into the result.
  return (self, ctx) => vim.deepcopy(compute(base.args, self ?? base, ctx) ?? []);
}

export function viewOf(name: string): Formatter | undefined {
  const base = asConformRunsIt(name);
  if (base === undefined || views[name] !== undefined) return views[name]?.editable;
  const command: Compute<Formatter, string | undefined> = (_self, ctx) => commandIn(base, ctx);
  const shown = {
    ...base,
    args: shownArgs(name, base),
    cwd: shownCwd(base),
    command: hasComputedCommand(name) ? command : base.command,
  };
  views[name] = { editable: vim.deepcopy(shown), shown };
  return views[name].editable;
}

/** While a user has only added to the list that was shown, the built-in still decides the rest. */
function editedArgs({ editable, shown }: View, base: Formatter): Formatter["args"] {
  const lists = vim.islist(editable.args) && vim.islist(shown.args);
  const gaps = lists ? insertions(editable.args as Word[], shown.args as Word[]) : undefined;
  if (gaps === undefined) return editable.args;
  return (self, ctx): Args => {
    const own = compute(base.args, self, ctx) ?? [];
    return typeof own === "string" ? own : withInsertions(own, gaps);
  };
}

/** The built-in with the edits to its module. */
export function editedBuiltin(name: string): Formatter | undefined {
  const [base, view] = [asConformRunsIt(name), views[name]];
  if (base === undefined || view === undefined) return base;
  const [editable, shown] = [view.editable as Bag, view.shown as Bag];
  const [kept, edits] = [{ ...base } as Bag, {} as Bag];
  for (const [key] of pairs({ ...shown, ...editable })) {
    if (vim.deep_equal(editable[key], shown[key])) continue;
    if (editable[key] === undefined) kept[key] = undefined;
    else edits[key] = key === "args" ? editedArgs(view, base) : editable[key];
  }
  // An edit of `args` leaves `range_args` as they are, unlike an override.
  return mergeTools<Formatter>(kept, { range_args: (kept as Formatter).range_args, ...edits });
}
