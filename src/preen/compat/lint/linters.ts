// `require("lint").linters`: preen's linters as tables that can be edited in place, copied and assigned.
import { adapters } from "../../config/adapters";
import { tables } from "../../config/state";
import type { Linter } from "../../model/linter";
import { builtin } from "../../tool/catalog";
import { lookUp } from "../../tool/registry";
import { ownModule } from "../own-module";
import { evaluate, type Lazily, type LintLinter } from "./shape";
import { BLANK, show, translate } from "./translate";

interface View {
  /** The user's to edit. */
  editable: LintLinter;
  /** As it was handed out. */
  shown: LintLinter;
  base: Linter;
  /** The entry of preen's `linters` that went into it. */
  entry: unknown;
}

const views: Record<string, View | undefined> = {};
/** By name, what was last assigned, and the entry of preen's `linters` that stands for it. */
const claims: Record<string, { value: unknown; entry: unknown } | undefined> = {};

function isClaimed(name: string): boolean {
  return claims[name] !== undefined && claims[name].entry === tables.linters[name];
}

function isEdited({ editable, shown }: View): boolean {
  return !vim.deep_equal(editable, shown);
}

/** A few of nvim-lint's linters are functions, which users call for the table. */
const CALLABLE = {
  __call(this: LintLinter) {
    return vim.deepcopy(this);
  },
};

/** Always the same table for a name. Until it is edited, it follows what is set through preen's own API. */
export function viewOf(name: string): LintLinter | undefined {
  const view = views[name];
  const entry = isClaimed(name) ? undefined : tables.linters[name];
  if (view !== undefined && (view.entry === entry || isClaimed(name) || isEdited(view))) return view.editable;
  const base =
    entry === undefined ? builtin("linter", name) : lookUp("linter", name, vim.api.nvim_get_current_buf()).definition;
  if (base === undefined) return undefined;
  const shown = show(name, base);
  const editable = view?.editable ?? setmetatable<LintLinter, typeof CALLABLE>({}, CALLABLE);
  for (const [key] of pairs(editable)) editable[key] = undefined;
  views[name] = { editable: Object.assign(editable, vim.deepcopy(shown)), shown, base, entry };
  return editable;
}

/** A whole preen definition for a linter in nvim-lint's spelling. */
export function toDefinition(name: string, given: LintLinter): Linter {
  const origin = views[given._origin ?? ""];
  if (origin !== undefined) return { ...translate(given, origin.shown, origin.base), inherit: false };
  // Whoever spells out a known tool anew still runs that tool.
  const { executes_code } = builtin("linter", name) ?? {};
  return { ...translate(given, BLANK.shown, BLANK.base), executes_code, inherit: false };
}

/** Holds only what the user assigned, so that iterating gives just that. */
export const linters: Record<string, Lazily<LintLinter> | undefined> = setmetatable(
  {},
  {
    __index(name: unknown) {
      return typeof name === "string" ? (adopt(name) ?? viewOf(name)) : undefined;
    },
    __newindex(name: string, value: unknown) {
      rawset(linters, name, value as LintLinter);
      if (value !== undefined) claim(name);
    },
  },
);

function claim(name: string): void {
  const entry = (buf: number) => {
    const given = evaluate(rawget(linters, name), buf);
    if (given !== undefined && typeof given !== "object") throw `expected a table, got a ${type(given)}`;
    return given === undefined ? undefined : toDefinition(name, given);
  };
  claims[name] = { value: rawget(linters, name), entry };
  tables.linters[name] = entry;
}

/** Assigns the user's `lint.linters.NAME` module, if there is one and preen has no entry of that name. */
function adopt(name: string): Lazily<LintLinter> | undefined {
  if (tables.linters[name] !== undefined) return undefined;
  const own = ownModule("lint.linters", name) as Lazily<LintLinter> | undefined;
  linters[name] = own;
  return own;
}

function amend(name: string, define: () => Linter): Linter {
  const assigned = rawget(linters, name) ?? adopt(name);
  // A second assignment to a key calls no metamethod.
  if (assigned !== undefined && assigned !== claims[name]?.value) claim(name);
  const view = views[name];
  if (view === undefined || !isEdited(view) || (assigned !== undefined && isClaimed(name))) return define();
  return translate(view.editable, view.shown, define());
}

adapters.lint = {
  amend: (kind, name, define) => (kind === "linter" ? amend(name, define as () => Linter) : undefined),
};
