// Linters with `scope = "project"`: one run for a root, whose findings show in each of its buffers.
import { takeSnapshot } from "../buffer/snapshot";
import { settings } from "../config/state";
import { bufferDocument } from "../document/document";
import { fileOf } from "../document/names";
import type { Entry, Finding } from "../model/finding";
import type { Context } from "../model/tool";
import { showWhenLong } from "../process/long-run";
import { cancel, join, sleep, start, withTimeout, type Task } from "../process/task";
import { pathsCommand, rootOf, sharedWords } from "../tool/paths-call";
import { buildCommand } from "../tool/command";
import { runTool } from "../tool/run";
import { isOn } from "../tool/switches";
import { fileStamp, readFile } from "../util/files";
import { toResults } from "./diagnostics";
import { storedText, type ReadyLinter } from "./inspect";
import { configKeys, fileKey, projectWords, sortReport, type FileEntries, type SortedReport } from "./many";
import { publish, publishedIn } from "./publish";

/** What one linter last said about one root. */
export interface Project {
  linter: ReadyLinter;
  task?: Task<void>;
  /** In seconds since the epoch. A file written later is not what the tool read. */
  startedAt: number;
  byFile: LuaMap<string, FileEntries>;
  /** Of each file with findings, when they came. */
  stamps: LuaMap<string, string>;
}

const projects = new LuaMap<string, Project>();

function now(): number {
  const [seconds, microseconds] = vim.uv.gettimeofday();
  return seconds + microseconds / 1e6;
}

function isOlderThan(path: string, time: number): boolean {
  const mtime = vim.uv.fs_stat(path)[0]?.mtime;
  // A file from the future has a wrong clock, and says nothing.
  const written = mtime === undefined ? undefined : mtime.sec + mtime.nsec / 1e9;
  return written !== undefined && (written <= time || written > now() + 1);
}

/** Call it from a task. */
function showIn(buf: number, { linter, byFile, stamps, startedAt }: Project): void {
  const { name, definition } = linter;
  const path = vim.api.nvim_buf_is_loaded(buf) ? fileOf(buf) : undefined;
  if (path === undefined || !isOn(`tool:${name}`, buf)) return;
  const key = fileKey(path);
  const entries = byFile.get(key)?.entries;
  const shown = publishedIn(buf)[name];
  if (entries === undefined && (shown === undefined || rootOf(shown.linter) !== rootOf(linter))) return;
  const bytes = readFile(path);
  const isCurrent = isOlderThan(path, startedAt) && (entries === undefined || stamps.get(key) === fileStamp(path));
  if (bytes === undefined || !isCurrent) return;
  const text = storedText(linter, bufferDocument(buf), bytes);
  const snapshot = takeSnapshot(buf);
  publish({ linter, text, results: toResults({ entries: entries ?? [], text }, name, definition) }, snapshot);
}

/** What is wrong with the project as a whole shows in the file that asked, or it would pass for clean. */
function aboutTheWhole(linter: ReadyLinter, { byFile, unplaced }: SortedReport, own: string): Entry[] {
  const atTop = ({ message, severity, code }: Finding, where: string): Finding => ({
    line: 1,
    message: where + message,
    severity,
    code,
  });
  const inConfigs = configKeys(linter).flatMap((key) => {
    const found = key === own ? undefined : byFile.get(key);
    return (found?.entries ?? []).map((entry) => atTop(entry, `${vim.fs.basename(found?.file ?? "")}: `));
  });
  return [
    ...unplaced.map((finding) => (finding.file === undefined ? finding : atTop(finding, `${finding.file}: `))),
    ...inConfigs,
  ];
}

function check(project: Project, linter: ReadyLinter, ctx: Context): void {
  const { name, definition } = linter;
  const words = sharedWords(linter, definition.paths ?? {}, ctx);
  // Arguments of the user's own may name the file, as a way to find its project.
  const command =
    words === undefined
      ? buildCommand(linter, definition.args, ctx)
      : pathsCommand(linter, ctx, [...words, ...(definition.paths?.args ?? [])], projectWords(linter));
  const invocation = { tool: name, ctx, command, oneAtATime: definition.one_at_a_time };
  const startedAt = now();
  const report = sortReport(linter, invocation, runTool(invocation));
  const own = fileKey(ctx.filename);
  const general = aboutTheWhole(linter, report, own);
  if (general.length > 0)
    report.byFile.set(own, { file: ctx.filename, entries: [...general, ...(report.byFile.get(own)?.entries ?? [])] });
  [project.linter, project.startedAt, project.byFile, project.stamps] = [
    linter,
    startedAt,
    report.byFile,
    new LuaMap(),
  ];
  for (const [key, { file }] of report.byFile) project.stamps.set(key, fileStamp(file));
}

function projectOfLinter(linter: ReadyLinter): Project {
  const key = `${linter.name}\n${rootOf(linter)}`;
  const project = projects.get(key) ?? { linter, startedAt: 0, byFile: new LuaMap(), stamps: new LuaMap() };
  projects.set(key, project);
  return project;
}

/** Checks the linter's root in place of its earlier run there. Unless `atOnce`, it first waits for further saves. */
export function startProjectRun(linter: ReadyLinter, ctx: Context, atOnce: boolean): Task<void> {
  const project = projectOfLinter(linter);
  if (project.task !== undefined) cancel(project.task, "superseded by a newer run");
  const limit = linter.definition.timeout_ms ?? settings.lint_timeout_ms;
  const task = start(() => {
    if (!atOnce) sleep(settings.lint_debounce_ms);
    const outcome = withTimeout(limit, () => {
      check(project, linter, ctx);
    });
    if (outcome.status === "failed") throw outcome.message;
    if (outcome.status === "cancelled") throw `it timed out after ${limit} ms; raise its timeout_ms`;
    for (const buf of vim.api.nvim_list_bufs()) {
      // A buffer that is closed meanwhile fails alone.
      if (atOnce || isOn("linter", buf))
        join(
          start(() => {
            showIn(buf, project);
          }),
        );
    }
  });
  project.task = task;
  showWhenLong(task, `${linter.name} is checking ${vim.fs.basename(rootOf(linter))}`);
  return task;
}

/** Whether a run that is going, or the last one, has seen the file as it is, so that opening it needs no other. */
export function isCovered(linter: ReadyLinter, path: string): boolean {
  const project = projectOfLinter(linter);
  if (project.task === undefined) return false;
  const { outcome } = project.task;
  return outcome === undefined || (outcome.status === "done" && isOlderThan(path, project.startedAt));
}

export function projectsRunBy(tasks: readonly Task<void>[]): Project[] {
  const found: Project[] = [];
  for (const [, project] of projects)
    if (project.task !== undefined && tasks.includes(project.task)) found.push(project);
  return found;
}

/** Ends the runs of the linters that `unwanted` picks, and forgets what they found. */
export function dropProjects(unwanted: (name: string) => boolean): void {
  for (const [key, { linter, task }] of projects) {
    if (!unwanted(linter.name)) continue;
    projects.delete(key);
    if (task !== undefined) cancel(task, "switched off");
  }
}

vim.api.nvim_create_autocmd("BufReadPost", {
  group: vim.api.nvim_create_augroup("preen.projects", {}),
  callback: ({ buf }) => {
    for (const [, project] of projects) {
      start(() => {
        // After the other handlers, which may still change the buffer.
        sleep(0);
        if (vim.api.nvim_buf_is_loaded(buf) && isOn("linter", buf)) showIn(buf, project);
      });
    }
  },
});
