import { lineRange } from "../format/range";
import { formatBuffer } from "../format/run";
import { lintBuffer } from "../lint/run";
import { Level, logPath } from "../report/log";
import { notify } from "../report/notices";
import { didYouMean } from "../text/suggest";
import { builtin } from "../tool/catalog";
import type { ToolKind } from "../model/tool";
import { toolNames } from "../tool/registry";
import { exists } from "../util/files";
import { sorted, unique } from "../util/lists";
import { fix, FIX_WORDS } from "./fix";
import { openInfo } from "./info-window";
import { cancelFiles, formatPaths, lintPaths, listProjectFindings } from "./many-files";
import { setSwitches, switchWords } from "./switches";
import { trustProject, untrustProject } from "./trust";

/** @noSelf */
interface Subcommand {
  /** Throws what is wrong with the words. */
  run(words: string[], call: vim.api.CommandCall): void;
  complete?(lead: string): string[];
}

/** A command that the user typed may take as long as it needs; CTRL-C ends it. */
const PATIENT_MS = 60000;

/** A word is a tool if one has that name, and otherwise a path or a pattern for paths. */
function toolsAndPaths(kind: ToolKind, words: string[]): { tools?: string[]; paths: string[] } {
  const known = words.length === 0 ? [] : toolNames(kind);
  const tools: string[] = [];
  const paths: string[] = [];
  for (const word of words) {
    if (known.includes(word) || (builtin(kind, word) !== undefined && !exists(word))) {
      tools.push(word);
      continue;
    }
    const found = exists(word) ? [word] : vim.fn.glob(word, true, true);
    if (found.length === 0) throw `"${word}" is neither a ${kind} nor a path${didYouMean(word, known)}`;
    vim.list_extend(paths, found);
  }
  return { tools: tools.length === 0 ? undefined : tools, paths };
}

function completeToolsAndPaths(kind: ToolKind): (lead: string) => string[] {
  return (lead) => [
    ...toolNames(kind),
    ...vim.fn.getcompletion(lead, "file").map((path) => vim.fn.escape(path, " \\")),
  ];
}

function lint(words: string[]): void {
  const { tools, paths } = toolsAndPaths("linter", words);
  if (paths.length > 0) {
    lintPaths(paths, tools);
    return;
  }
  const tasks = lintBuffer(tools, {}, true);
  const projects = ifLoaded<typeof import("../lint/project")>()?.projectsRunBy(tasks) ?? [];
  listProjectFindings(projects);
}

function format(words: string[], { range, line1, line2, bang }: vim.api.CommandCall): void {
  const { tools, paths } = toolsAndPaths("formatter", words);
  if (paths.length > 0) {
    if (range > 0) throw "a range cannot go with paths";
    formatPaths(paths, tools);
    return;
  }
  const options = {
    formatters: tools,
    range: range === 0 ? undefined : lineRange(line1, line2),
    async: bang,
    timeout_ms: PATIENT_MS,
  };
  formatBuffer(options, undefined, { verbose: true });
}

function showLog(): void {
  if (!exists(logPath())) notify(Level.Info, `nothing is logged yet; the log will be ${logPath()}`);
  else vim.cmd(`split + ${vim.fn.fnameescape(logPath())}`);
}

function switchCommand(on: boolean | undefined): Subcommand {
  return {
    run: (words, { bang }) => {
      setSwitches(words, on, bang);
    },
    complete: switchWords,
  };
}

const SUBCOMMANDS: Record<string, Subcommand | undefined> = {
  format: { run: format, complete: completeToolsAndPaths("formatter") },
  lint: { run: lint, complete: completeToolsAndPaths("linter") },
  fix: { run: fix, complete: () => FIX_WORDS },
  cancel: { run: cancelFiles },
  info: { run: openInfo },
  log: { run: showLog },
  enable: switchCommand(true),
  disable: switchCommand(false),
  toggle: switchCommand(undefined),
  trust: { run: trustProject },
  untrust: { run: untrustProject },
};

function subcommandNames(): string[] {
  return sorted(vim.tbl_keys(SUBCOMMANDS));
}

function dispatch(call: vim.api.CommandCall): void {
  const [name = "info", ...words] = call.fargs;
  const subcommand = SUBCOMMANDS[name];
  if (subcommand === undefined) {
    const hint = didYouMean(name, subcommandNames());
    throw `unknown subcommand "${name}"${hint === "" ? `; use one of ${subcommandNames().join(", ")}` : hint}`;
  }
  if (subcommand.complete === undefined && words.length > 0) throw `:Preen ${name} takes no arguments`;
  subcommand.run(words, call);
}

export function run(call: vim.api.CommandCall): void {
  const [ok, failure] = pcall(dispatch, call);
  if (!ok) notify(Level.Error, failure);
}

export function complete(lead: string, line: string): string[] {
  const name = string.match(line, "Pr%a*!?%s+(%S+)%s")[0];
  const candidates = name === undefined ? subcommandNames() : (SUBCOMMANDS[name]?.complete?.(lead) ?? []);
  return sorted(unique(candidates.filter((candidate) => vim.startswith(candidate, lead))));
}
