// `require("null-ls").builtins`. A source is made when it is named.
import { builtin } from "../../tool/catalog";
import type { ToolKind } from "../../model/tool";
import { checkedOptions } from "../checked";
import { catalogName, notInCatalog, refusingOthers, unsupported } from "../supply";
import { FILETYPES, ON_SAVE, RENAMED } from "./builtin-names";
import { FORMATTING_METHODS, METHODS } from "./methods";
import { NATIVE_WAYS, WITH_FIELDS, type NullSource, type SourceOptions } from "./shape";

export interface Builtin extends NullSource {
  with: (this: void, options?: SourceOptions) => Builtin;
}

const SOURCES: Record<string, Record<string, NullSource | undefined>> = {
  code_actions: {
    gitrebase: { _builtin: "gitrebase", method: METHODS.CODE_ACTION, filetypes: ["gitrebase"] },
    gitsigns: { _builtin: "gitsigns", method: METHODS.CODE_ACTION },
    eslint: { _fixes_of: "eslint" },
    eslint_d: { _fixes_of: "eslint_d" },
    shellcheck: { _fixes_of: "shellcheck" },
  },
  hover: { printenv: { _builtin: "env", method: METHODS.HOVER, filetypes: ["sh", "dosbatch", "ps1"] } },
  completion: {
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
  return {
    _builtin: tool,
    method: kind === "linter" ? lints : FORMATTING_METHODS,
    filetypes: filetypesOf(kind, name, tool),
  };
}

function sourceNamed(group: string, name: string): NullSource {
  const path = `builtins.${group}.${name}`;
  if (group === "formatting" || group === "diagnostics")
    return toolSource(path, group === "formatting" ? "formatter" : "linter", name);
  return (
    SOURCES[group]?.[name] ?? { _missing: unsupported(path, name, { _: "write it as a source in the sources option" }) }
  );
}

function groupOf(group: string): Record<string, Builtin | undefined> {
  return setmetatable(
    {},
    {
      __index(name: unknown) {
        return typeof name === "string" ? adjustable({ filetypes: [], ...sourceNamed(group, name), name }) : undefined;
      },
    },
  );
}

const groups: Record<string, Record<string, Builtin | undefined>> = {};
for (const group of ["formatting", "diagnostics", ...vim.tbl_keys(SOURCES)]) groups[group] = groupOf(group);

export const builtins = refusingOthers("null-ls: builtins", groups, {
  _: "the groups are formatting, diagnostics, code_actions, hover and completion",
});
