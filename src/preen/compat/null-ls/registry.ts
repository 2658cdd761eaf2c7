// The registered sources, and the queries that find them.
import { reportProblem } from "../../report/notices";
import { matches } from "../../text/lines";
import { filetypeParts } from "../../util/filetypes";
import { truthy } from "../../util/lua";
import { ALL_METHODS, DIAGNOSTICS_METHODS, METHODS } from "./methods";
import { conditionUtils, rootOf } from "./root";
import { methodsOf, type NullSource, type Registered } from "./shape";

export type Query = string | { name?: string; filetype?: string; method?: string; id?: number };

interface Group {
  name?: string;
  filetypes?: string[];
  sources?: unknown;
}

export const registered: Registered[] = [];
/** Names that integrations have claimed, with or without a source. */
export const claimedNames = new LuaSet<string>();

let lastId = 0;
/** By source and root, what its `condition` said. */
const verdicts: Record<string, boolean | undefined> = {};

export function labelOf({ name, generator }: NullSource): string {
  const command = generator?.opts?.command;
  return name ?? (typeof command === "string" ? vim.fs.basename(command) : "anonymous");
}

export function holds(what: string, test: () => unknown): boolean {
  const [ok, answer] = pcall(test);
  if (!ok) reportProblem(`null-ls: ${what} failed: ${answer}`);
  return ok && truthy(answer);
}

function fitsFiletype({ filetypes }: Registered, filetype: string): boolean {
  const said = [filetype, ...filetypeParts(filetype)].flatMap((each) => filetypes[each] ?? []);
  return !said.includes(false) && (said.length > 0 || filetypes._all === true);
}

/** Every kind of diagnostics source runs when a file is opened. */
function hasMethod({ methods }: Registered, method: string): boolean {
  return (method === METHODS.DIAGNOSTICS_ON_OPEN ? DIAGNOSTICS_METHODS : [method]).some(
    (each) => methods[each] === true,
  );
}

export function isAvailable(source: Registered, filetype?: string, method?: string): boolean {
  if (source._disabled === true || (method !== undefined && !hasMethod(source, method))) return false;
  return filetype === undefined || fitsFiletype(source, filetype);
}

export function meetsCondition({ id, _given: given }: Registered, filename: string): boolean {
  const { condition } = given;
  if (condition === undefined) return true;
  const root = rootOf(filename);
  return (verdicts[`${id} ${root}`] ??= holds(`the condition of ${labelOf(given)}`, () =>
    condition(conditionUtils(root)),
  ));
}

/** A string matches any part of a name, and a query's `name` is a Lua pattern. */
export function matching(query: Query = {}): Registered[] {
  const { name, filetype, method, id } =
    typeof query === "string" ? ({ name: vim.pesc(query) } as Exclude<Query, string>) : query;
  return registered.filter(
    (source) =>
      (name === undefined || matches(source.name, name)) &&
      (id ?? source.id) === source.id &&
      (method === undefined || source.methods[method] === true) &&
      (filetype === undefined || fitsFiletype(source, filetype)),
  );
}

function problemOf(source: NullSource): string | undefined {
  const { generator } = source;
  const methods = methodsOf(source);
  if (methods.length === 0 || methods.some((method) => !ALL_METHODS.includes(method)))
    return 'its method must be one of require("null-ls").methods';
  if (source.filetypes !== undefined && !vim.islist(source.filetypes)) return "its filetypes must be a list";
  if (source._builtin !== undefined) return undefined;
  const runs = typeof generator === "object" && (vim.is_callable(generator.fn) || generator.opts !== undefined);
  return runs ? undefined : "it needs generator.fn, or a generator from null_ls.generator()";
}

/** The linter may be registered later in the same configuration. */
function expectLinter(linter: string): void {
  vim.schedule(() => {
    if (
      registered.some((source) => source._given._builtin === linter && hasMethod(source, METHODS.DIAGNOSTICS_ON_OPEN))
    )
      return;
    reportProblem(
      `null-ls: the code actions of ${linter} come with its findings; register builtins.diagnostics.${linter} too`,
    );
  });
}

function toRegistered(given: NullSource, id: number): Registered {
  const { name = "anonymous source", filetypes: listed = [], disabled_filetypes: disabled = [], generator } = given;
  const filetypes: Registered["filetypes"] = { _all: listed.length === 0 ? true : undefined };
  for (const filetype of listed) filetypes[filetype] = true;
  for (const filetype of disabled) filetypes[filetype] = false;
  const methods: Registered["methods"] = {};
  for (const method of methodsOf(given)) methods[method] = true;
  const { command, args, extra_args, runtime_condition } = given;
  const opts = { ...generator?.opts, ...given._opts, ...{ name, command, args, extra_args, runtime_condition } };
  return {
    id,
    name,
    filetypes,
    methods,
    generator: { ...generator, opts, source_id: id },
    config: given.config,
    _given: given,
  };
}

function add(source: NullSource): void {
  if (source._fixes_of !== undefined) {
    expectLinter(source._fixes_of);
    return;
  }
  const problem = problemOf(source);
  if (problem === undefined) registered.push(toRegistered(source, ++lastId));
  else reportProblem(`null-ls: ${source._missing ?? `the source ${labelOf(source)} was not registered: ${problem}`}`);
}

/** A source, a list, a group with a shared name, or a function that gives one of these. */
export function addAll(given: unknown, shared: Group = {}): void {
  if (typeof given === "function") {
    const [ok, made] = pcall(given as () => unknown);
    if (!ok) reportProblem(`null-ls: a function that was given as a source failed: ${made}`);
    else if (truthy(made)) addAll(made, shared);
    return;
  }
  if (typeof given !== "object") {
    reportProblem(`null-ls: expected a source or a list of sources, got ${type(given)}`);
    return;
  }
  const { name, filetypes, sources } = given as Group;
  if (sources !== undefined) {
    if (!registered.some((source) => source.name === name)) addAll(sources, { name, filetypes });
  } else if (vim.tbl_keys(given as object).every((key) => type(key) === "number")) {
    // A list may have gaps, as from `a and b or nil`.
    for (const index of $range(1, table.maxn(given as unknown[]))) {
      const entry = (given as unknown[])[index - 1];
      if (truthy(entry)) addAll(entry, shared);
    }
  } else add({ ...given, ...shared });
}
