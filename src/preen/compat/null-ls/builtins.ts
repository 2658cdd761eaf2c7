// `require("null-ls").builtins`. A source is made when it is named.
import { reportProblem } from "../../report/notices";
import { builtin } from "../../tool/catalog";
import type { ToolKind } from "../../model/tool";
import { checkedOptions } from "../checked";
import { catalogName, notInCatalog, refusingOthers, unsupported } from "../supply";
import { FILETYPES, isOriginal, ON_SAVE, originals, RENAMED } from "./builtin-names";
import { FORMATTING_METHODS, METHODS } from "./methods";
import { NATIVE_WAYS, WITH_FIELDS, type NullSource, type SourceOptions } from "./shape";

export interface Builtin extends NullSource {
  with: (this: void, options?: SourceOptions) => Builtin;
}

const SOURCES: Record<string, Record<string, NullSource | undefined>> = {
  code_actions: {
    gitrebase: { _builtin: "gitrebase", method: METHODS.CODE_ACTION, filetypes: ["gitrebase"] },
    gitsigns: { _builtin: "gitsigns", method: METHODS.CODE_ACTION },
    gomodifytags: { _builtin: "gomodifytags", method: METHODS.CODE_ACTION, filetypes: ["go"] },
    impl: { _builtin: "impl", method: METHODS.CODE_ACTION, filetypes: ["go"] },
    proselint: { _builtin: "proselint", method: METHODS.CODE_ACTION, filetypes: ["markdown", "tex"] },
    refactoring: {
      _builtin: "refactoring",
      method: METHODS.CODE_ACTION,
      filetypes: ["go", "javascript", "lua", "python", "typescript"],
    },
    ts_node_action: { _builtin: "ts_node_action", method: METHODS.CODE_ACTION },
    statix: { _builtin: "statix", method: METHODS.CODE_ACTION, filetypes: ["nix"] },
    eslint: { _fixes_of: "eslint" },
    eslint_d: { _fixes_of: "eslint_d" },
    regal: { _fixes_of: "regal" },
    shellcheck: { _fixes_of: "shellcheck" },
    textlint: { _fixes_of: "textlint" },
  },
  hover: { printenv: { _builtin: "env", method: METHODS.HOVER, filetypes: ["sh", "dosbatch", "ps1"] } },
  completion: {
    luasnip: { _builtin: "luasnip", method: METHODS.COMPLETION },
    nvim_snippets: { _builtin: "nvim_snippets", method: METHODS.COMPLETION },
    vsnip: { _builtin: "vsnip", method: METHODS.COMPLETION },
    spell: { _builtin: "spell", method: METHODS.COMPLETION },
    tags: { _builtin: "tags", method: METHODS.COMPLETION },
  },
};

export function adjustable(source: NullSource): Builtin {
  return {
    ...source,
    with: (given) => {
      const options = checkedOptions(`null-ls: ${source.name ?? "source"}.with()`, given, WITH_FIELDS, NATIVE_WAYS);
      const { extra_filetypes: extra = [], ...changed } = { ...source, ...options };
      if (options.generator_opts !== undefined && source._factory !== undefined) {
        changed.generator = source._factory(options.generator_opts);
        changed._opts = changed.generator.opts;
      }
      if (source._builtin !== undefined && options.on_output !== undefined)
        reportProblem(unsupported(`null-ls: ${source.name ?? ""}.with(): on_output`, "on_output", NATIVE_WAYS));
      // An empty list stands for all filetypes.
      if (changed.filetypes?.[0] !== undefined) changed.filetypes = [...changed.filetypes, ...extra];
      return adjustable(changed);
    },
  };
}

function filetypesOf(kind: ToolKind, name: string, tool: string): string[] {
  for (const [filetypes, names] of pairs(FILETYPES[kind])) {
    if (vim.split(names, " ").includes(name)) return filetypes === "*" ? [] : vim.split(filetypes, " ");
  }
  const own = builtin(kind, tool)?.meta?.filetypes ?? [];
  return own.includes("*") ? [] : [...own];
}

function toolSource(path: string, kind: ToolKind, name: string): NullSource {
  const tool = catalogName(kind, name, RENAMED[kind]);
  if (tool === undefined) return { _missing: notInCatalog(path, kind, name) };
  const lints = vim.split(ON_SAVE, " ").includes(name) ? METHODS.DIAGNOSTICS_ON_SAVE : METHODS.DIAGNOSTICS;
  const { command, meta } = builtin(kind, tool) ?? {};
  return {
    _builtin: tool,
    _opts: { command: typeof command === "string" ? command : undefined },
    meta,
    method: kind === "linter" ? lints : FORMATTING_METHODS,
    filetypes: filetypesOf(kind, name, tool),
  };
}

function sourceNamed(group: string, name: string): NullSource {
  const path = `builtins.${group}.${name}`;
  if (group === "formatting" && (name === "blackd" || name === "isortd"))
    return lazy<typeof import("./sources/daemons")>()[name];
  if (group === "formatting" || group === "diagnostics")
    return toolSource(path, group === "formatting" ? "formatter" : "linter", name);
  return (
    SOURCES[group]?.[name] ?? { _missing: unsupported(path, name, { _: "write it as a source in the sources option" }) }
  );
}

const made: Record<string, Builtin | undefined> = {};

function builtinNamed(group: string, name: string): Builtin {
  return (made[`${group}.${name}`] ??= adjustable({ filetypes: [], ...sourceNamed(group, name), name }));
}

/** `require("null-ls.builtins.GROUP.NAME")`. */
export function requiredBuiltin(group: string, name: string): Builtin {
  if (!isOriginal(group, name))
    throw `preen: none-ls has no builtins.${group}.${name}; index require("null-ls").builtins`;
  const source = builtinNamed(group, name);
  if (source._missing !== undefined) throw `preen: ${source._missing}`;
  return source;
}

/** The names of a group's built-ins that list the filetype. */
export function supportedIn(group: string, filetype: string): string[] {
  return originals(group).filter((name) => builtinNamed(group, name).filetypes?.includes(filetype) === true);
}

function groupOf(group: string): Record<string, Builtin | undefined> {
  const named: Record<string, Builtin | undefined> = {};
  setmetatable(named as object, {
    __index(name: unknown) {
      if (typeof name !== "string") return undefined;
      const source = builtinNamed(group, name);
      // mason-null-ls installs the tools whose names are keys here.
      if (source._missing === undefined) rawset(named, name, source);
      return source;
    },
  });
  return named;
}

const groups: Record<string, Record<string, Builtin | undefined>> = {};
for (const group of ["formatting", "diagnostics", ...vim.tbl_keys(SOURCES)]) groups[group] = groupOf(group);

export const builtins = refusingOthers("null-ls: builtins", groups, {
  _: "the groups are formatting, diagnostics, code_actions, hover and completion",
});
