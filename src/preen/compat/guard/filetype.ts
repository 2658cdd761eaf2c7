// `require("guard.filetype")`: called with filetypes it starts a chain, and indexed it gives a filetype's lists.
import type { ToolKind } from "../../model/tool";
import { refusingOthers } from "../supply";
import { byFiletype } from "./lists";
import { activate } from "./registry";
import { NATIVE_WAYS, type Entry } from "./shape";

function toEntry(method: string, tool: unknown): Entry {
  if (!["string", "table", "function"].includes(type(tool)))
    throw `preen: guard: :${method}() takes a name, a table or a function, got ${type(tool)}`;
  return { tool: tool as Entry["tool"], extra: [], env: {} };
}

function chainFor(filetypes: string[]): object {
  /** The kind that the last `:fmt()` or `:lint()` started. */
  let kind: ToolKind | undefined;

  const listsFor = (method: string) => {
    const started = kind;
    if (started === undefined) throw `preen: guard: :${method}() must follow :fmt() or :lint()`;
    return filetypes.map((filetype) => byFiletype[filetype]?.[started] ?? []);
  };
  const lastEntries = (method: string) => listsFor(method).flatMap((list) => list.slice(-1));
  const begin = (method: string, started: ToolKind, tool: unknown) => {
    if (started === "formatter" && filetypes.includes("*"))
      throw 'preen: guard: "*" takes only linters; use formatters_by_ft["*"] for a formatter';
    kind = started;
    for (const filetype of filetypes)
      byFiletype[filetype] = { ...byFiletype[filetype], [started]: [toEntry(method, tool)] };
    activate();
    return chain;
  };

  const chain: object = {
    fmt: (_self: unknown, tool: unknown) => begin("fmt", "formatter", tool),
    lint: (_self: unknown, tool: unknown) => begin("lint", "linter", tool),
    append: (_self: unknown, tool: unknown) => {
      for (const list of listsFor("append")) list.push(toEntry("append", tool));
      return chain;
    },
    extra: (_self: unknown, ...words: (string | string[])[]) => {
      for (const entry of lastEntries("extra")) entry.extra = [...words.flat(), ...entry.extra];
      return chain;
    },
    env: (_self: unknown, variables: Entry["env"]) => {
      if (typeof variables !== "object") throw `preen: guard: :env() takes a table, got ${type(variables)}`;
      for (const entry of lastEntries("env")) Object.assign(entry.env, variables);
      return chain;
    },
  };
  return refusingOthers("guard: ft()", chain, NATIVE_WAYS);
}

export = setmetatable(
  {},
  {
    __index: byFiletype,
    __call(filetypes: unknown) {
      if (typeof filetypes !== "string")
        throw `preen: guard: expected filetypes such as "c,cpp", got ${type(filetypes)}`;
      return chainFor(vim.split(vim.trim(filetypes), "%s*,%s*", { trimempty: true }));
    },
  },
);
