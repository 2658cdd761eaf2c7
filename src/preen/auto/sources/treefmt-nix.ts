import { codeTokens, splitAt, type Token } from "../../text/code-tokens";
import { contains, matches } from "../../text/lines";
import { unique } from "../../util/lists";
import { readArguments, type Setting } from "../arguments";
import { narrowed, Rank, type EvidenceSource, type Use } from "../claim";
import { textIn } from "../folder";
import { toolsForHook } from "../known";
import { exceptGlobs, onlyGlobs, refusing, unreadable, type Scope } from "../scope";
import { GLOBS, wholeTree } from "./treefmt";

/** An attribute's whole path, joined by dots, and its value. */
type Binding = [string, Token[]];

function bindingsIn(tokens: Token[], prefix: string): Binding[] {
  const within = (part: Token[], path: string) => part.flatMap(({ inner }) => bindingsIn(inner, path));
  return splitAt(tokens, ";").flatMap((statement) => {
    // The last one, since `x = let y = 1` holds two.
    let equals = statement.length - 1;
    while (equals > 0 && !(statement[equals]?.kind === "mark" && statement[equals]?.text === "=")) equals--;
    if (equals === 0) return within(statement, prefix);
    let start = equals - 1;
    while (start > 1 && statement[start - 1]?.text === ".") start -= 2;
    const path = `${prefix}.${statement
      .slice(start, equals)
      .map(({ text }) => text)
      .join("")}`;
    const value = statement.slice(equals + 1);
    const inner = within(value, path);
    return [...within(statement.slice(0, start), prefix), ...(inner.length > 0 ? inner : [[path, value] as Binding])];
  });
}

/** Nothing if the list is computed. */
function stringList(value: Token[]): string[] | undefined {
  const list = value[value.length - 1];
  const isPlain =
    list?.text === "[" && list.inner.every(({ kind, text }) => kind === "string" && !contains(text, "${"));
  return isPlain && !value.some(({ text }) => text === "+") ? list.inner.map(({ text }) => text) : undefined;
}

function globScopes(value: Token[], make: typeof onlyGlobs): Scope[] {
  const globs = stringList(value);
  return globs === undefined ? [unreadable("a list is computed")] : make(globs, GLOBS);
}

/** A list under `settings.formatter` adds to the program's own patterns, which go by extension, unless it is forced. */
function includeScopes(path: string, value: Token[]): Scope[] {
  const adds = contains(path, ".formatter.") && !value.some(({ text }) => text === "mkForce");
  return globScopes(value, (globs, dialect) => onlyGlobs(adds ? [...globs, "*.*"] : globs, dialect));
}

/** `format` and `check` are older ways to enable ruff's two parts. */
const ENABLING = ["enable", "format", "check"];
const HARMLESS = [...ENABLING, "package", "priority", "edition"];

function programUses(name: string, bindings: Binding[], setting: Setting): Use[] {
  const scopes: Scope[] = [];
  // treefmt-nix indents shell scripts by two unless told otherwise.
  let options = name === "shfmt" ? ["-i", "2", "-s"] : [];
  let hook = name;
  for (const [path, value] of bindings) {
    const own = `%.${vim.pesc(name)}%.([^.]+)`;
    const key = string.match(path, `%.programs${own}`)[0] ?? string.match(path, `%.formatter${own}`)[0];
    const text = value[value.length - 1]?.text ?? "";
    if (key === "includes") scopes.push(...includeScopes(path, value));
    else if (key === "excludes") scopes.push(...globScopes(value, exceptGlobs));
    else if (key === "options" && stringList(value) !== undefined) options = [...options, ...(stringList(value) ?? [])];
    else if (key === "indent_size" && matches(text, "^%d+$")) options = [...options, "-i", text];
    else if (key === "format" && text === "true") hook = `${name}-format`;
    else if (key !== undefined && !HARMLESS.includes(key))
      scopes.push(refusing(`sets its ${key} in Nix, which auto cannot pass on`));
  }
  const tools = hook === name ? toolsForHook(name) : [...toolsForHook(name), ...toolsForHook(hook)];
  return narrowed(
    tools.map((tool) => readArguments(tool, options, setting)),
    scopes,
  );
}

export const treefmtNix: EvidenceSource = {
  rank: Rank.Run,
  files: [
    "flake.nix",
    "treefmt.nix",
    "formatter.nix",
    ".config/treefmt.nix",
    ...["treefmt", "formatter", "fmt", "treefmt/default"].map((name) => `nix/${name}.nix`),
  ],
  read: (folder, file) => {
    const text = textIn(folder, file);
    if (!contains(text + file, "treefmt") || !contains(text, "programs")) return { uses: [] };
    const bindings = bindingsIn(codeTokens(text, "nix"), "");
    const isGlobal = (path: string) =>
      ["%.settings%.excludes$", "%.global%.excludes$"].some((end) => matches(path, end));
    const excluded = bindings.flatMap(([path, value]) => (isGlobal(path) ? globScopes(value, exceptGlobs) : []));
    const enabled = bindings.flatMap(([path, value]) => {
      const [name = "", key = ""] = string.match(path, "%.programs%.([^.]+)%.(%l+)$");
      const isOn = ENABLING.includes(key) && value[value.length - 1]?.text !== "false";
      return isOn && toolsForHook(name).length > 0 ? [name] : [];
    });
    const uses = unique(enabled).flatMap((name) => programUses(name, bindings, { folder, style: "hook" }));
    return { uses: narrowed(uses, excluded), vetoes: [wholeTree(excluded)] };
  },
};
