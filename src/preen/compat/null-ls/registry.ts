// The registered sources, and which of them serve a buffer.
import type { Adapter, Candidate } from "../../config/adapters";
import { toDocument } from "../../document/document";
import { reportProblem } from "../../report/notices";
import { bufferOptions } from "../../util/buffer-options";
import { listsFiletype } from "../../util/filetypes";
import { truthy } from "../../util/lua";
import { supply, unsupported } from "../supply";
import { config } from "./config";
import { ALL_METHODS, DIAGNOSTICS_METHODS, FORMATTING_METHODS, REQUEST_METHODS } from "./methods";
import { conditionUtils, rootOf } from "./root";
import { methodAmong, methodsOf, NATIVE_WAYS, type NullSource } from "./shape";

interface Registered {
  source: NullSource;
  /** By root, what its `condition` said. */
  verdicts: Record<string, boolean | undefined>;
}

interface Group {
  name?: string;
  filetypes?: string[];
  sources?: unknown;
}

const registered: Registered[] = [];

const tools = () => lazy<typeof import("./tools")>();
const requests = () => lazy<typeof import("./requests")>();

function labelOf({ name, generator }: NullSource): string {
  const command = generator?.opts?.command;
  return name ?? (typeof command === "string" ? vim.fs.basename(command) : "anonymous");
}

function holds(what: string, test: () => unknown): boolean {
  const [ok, answer] = pcall(test);
  if (!ok) reportProblem(`null-ls: ${what} failed: ${answer}`);
  return ok && truthy(answer);
}

function fitsFiletype({ filetypes = [], disabled_filetypes: disabled = [] }: NullSource, filetype: string): boolean {
  return !listsFiletype(disabled, filetype) && (filetypes.length === 0 || listsFiletype(filetypes, filetype));
}

function meetsCondition({ source, verdicts }: Registered, filename: string): boolean {
  const { condition } = source;
  if (condition === undefined) return true;
  const root = rootOf(filename);
  verdicts[root] ??= holds(`the condition of ${labelOf(source)}`, () => condition(conditionUtils(root)));
  return verdicts[root];
}

/** A buffer's sources that have one of the methods, each with the first that it has. */
function serving(
  { name, filetype, buf, buffer }: Candidate,
  methods: string[],
): { source: NullSource; method: string }[] {
  const buftype = buf === undefined ? "" : bufferOptions(buf).buftype;
  const found = registered.flatMap((entry) => {
    const method = methodAmong(entry.source, methods);
    const serves =
      method !== undefined && buftype === "" && fitsFiletype(entry.source, filetype) && meetsCondition(entry, name);
    return serves ? [{ source: entry.source, method }] : [];
  });
  const { should_attach: wanted } = config;
  return found.length === 0 || wanted === undefined || holds("should_attach", () => wanted(buffer())) ? found : [];
}

const ADAPTER: Adapter = {
  tools: (kind, candidate) =>
    serving(candidate, kind === "formatter" ? FORMATTING_METHODS : DIAGNOSTICS_METHODS).map(({ source, method }) => ({
      label: labelOf(source),
      define: () =>
        kind === "formatter" ? tools().defineFormatter(source, method) : tools().defineLinter(source, method),
    })),
  serve: (buf) => {
    const document = toDocument(buf);
    if (serving(document, ALL_METHODS).length === 0) return undefined;
    const { on_attach, on_init, on_exit } = config;
    return {
      config: { name: "null-ls", root_dir: rootOf(document.name), on_attach, on_init, on_exit },
      sources: () =>
        serving(document, REQUEST_METHODS).map(({ source }) => {
          const name = `null-ls:${labelOf(source)}`;
          return { name, source: requests().defineSource(name, source) };
        }),
    };
  },
};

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
      registered.some(
        ({ source }) => source._builtin === linter && methodAmong(source, DIAGNOSTICS_METHODS) !== undefined,
      )
    )
      return;
    reportProblem(
      `null-ls: the code actions of ${linter} come with its findings; register builtins.diagnostics.${linter} too`,
    );
  });
}

function add(source: NullSource): void {
  if (source._missing !== undefined) {
    reportProblem(`null-ls: ${source._missing}`);
    return;
  }
  if (source._fixes_of !== undefined) {
    expectLinter(source._fixes_of);
    return;
  }
  const problem = problemOf(source);
  if (problem !== undefined) {
    reportProblem(`null-ls: the source ${labelOf(source)} was not registered: ${problem}`);
    return;
  }
  if (source.generator?.multiple_files === true)
    reportProblem(unsupported(`null-ls: multiple_files of ${labelOf(source)}`, "multiple_files", NATIVE_WAYS));
  registered.push({ source, verdicts: {} });
}

export function isRegistered(query: string | { name?: string; method?: string; filetype?: string }): boolean {
  const { name, method, filetype } = typeof query === "string" ? { name: query } : query;
  return registered.some(
    ({ source }) =>
      (name ?? source.name) === source.name &&
      (method === undefined || methodsOf(source).includes(method)) &&
      (filetype === undefined || fitsFiletype(source, filetype)),
  );
}

/** LazyVim asks this before each format. Conditions are those of the current buffer's root. */
export function availableSources(filetype: string, method?: string): NullSource[] {
  const methods = method === undefined ? ALL_METHODS : [method];
  return registered
    .filter(({ source }) => methodAmong(source, methods) !== undefined && fitsFiletype(source, filetype))
    .filter((entry) => meetsCondition(entry, toDocument(0).name))
    .map(({ source }) => ({ ...source, name: labelOf(source) }));
}

function addAll(given: unknown, shared: Group): void {
  if (typeof given !== "object") {
    reportProblem(`null-ls: expected a source or a list of sources, got ${type(given)}`);
    return;
  }
  const { name, filetypes, sources } = given as Group;
  if (sources !== undefined) {
    if (name === undefined || !isRegistered(name)) addAll(sources, { name, filetypes });
  } else if (vim.tbl_keys(given as object).every((key) => type(key) === "number")) {
    // A list may have gaps, as from `a and b or nil`.
    for (const index of $range(1, table.maxn(given as unknown[]))) {
      const entry = (given as unknown[])[index - 1];
      if (truthy(entry)) addAll(entry, shared);
    }
  } else add({ ...given, ...shared });
}

export function register(given: unknown): void {
  addAll(given, {});
  supply("null-ls", ADAPTER, config.update_in_insert === true);
}
