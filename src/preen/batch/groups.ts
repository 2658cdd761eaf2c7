// Sorts files into the calls that they can share.
import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import type { PathsCall } from "../model/paths-call";
import type { ProcessResult } from "../process/spawn";
import { pace, withTimeout } from "../process/task";
import { findMarker } from "../project/markers";
import { matches } from "../text/lines";
import { inPortions, pathForTool, pathsCommand, sharedWords } from "../tool/paths-call";
import type { ReadyTool } from "../tool/resolve";
import { rootMarkers } from "../tool/working-directory";
import { runTool, type Invocation } from "../tool/run";
import { bufferOptions } from "../util/buffer-options";
import { unique } from "../util/lists";
import { isInside } from "../util/paths";
import { whileDiskIsSteady } from "../util/steady-disk";
import { release, type Item } from "./run";

type Definition = Formatter | Linter;

/** Files on which one program runs from one folder with the same arguments. */
export interface Group<Kind extends Definition, Member extends Item<Kind> = Item<Kind>> {
  tool: ReadyTool<Kind>;
  words: string[];
  /** The folder that it walks, or else it is given the files. */
  folder?: string;
  /** It is given the whole project, whichever files are wanted. */
  isProject: boolean;
  members: Member[];
}

const DEFAULT_TIMEOUT_MS = 120000;
const MS_PER_FILE = 1000;

/** Some tools take a path for a pattern, and none can print a line break in a name readably. */
function isAwkward(file: string, walked: boolean): boolean {
  return matches(file, walked ? "%c" : "[%c*?[{\\]");
}

export function hasUnsavedEdits({ document }: Item): boolean {
  return (
    document.buf !== undefined && (!vim.api.nvim_buf_is_loaded(document.buf) || bufferOptions(document.buf).modified)
  );
}

/** A tool that reads nested configs runs from the named folder's root, whose excludes may cover whole packages. */
function fromOutermost<Kind extends Definition>(tool: ReadyTool<Kind>, folder: string): ReadyTool<Kind> {
  const outer =
    tool.definition.cwd === undefined
      ? findMarker(folder, rootMarkers(tool.definition as Formatter))?.folder
      : undefined;
  return outer === undefined || outer === tool.cwd ? tool : { ...tool, cwd: outer };
}

function placeOf<Kind extends Definition>(item: Item<Kind>, own: ReadyTool<Kind>, call: PathsCall) {
  const { scope, paths } = own.definition as Linter;
  const isProject =
    scope === "project" || (scope === undefined && paths?.project !== undefined && item.folder !== undefined);
  if (isProject) return { tool: own, isProject };
  const named = call.walks === undefined ? undefined : item.folder;
  if (hasUnsavedEdits(item) || isAwkward(item.file, named !== undefined)) return undefined;
  if (named === undefined) return { tool: own, isProject };
  const tool = call.walks === "tree" ? fromOutermost(own, named) : own;
  return { tool, isProject, folder: tool.cwd !== undefined && isInside(tool.cwd, named) ? tool.cwd : named };
}

/** The groups for the tools that `toolsOf` picks. One that has a single named file gains nothing, and is left out. */
export function groupsOf<Kind extends Definition, Member extends Item<Kind>>(
  items: readonly Member[],
  toolsOf: (item: Member) => ReadyTool<Kind>[],
): Group<Kind, Member>[] {
  const byKey = new LuaMap<string, Group<Kind, Member>>();
  const groups: Group<Kind, Member>[] = [];
  const place = (item: Member) => {
    pace();
    for (const own of item.document.path === undefined ? [] : toolsOf(item)) {
      const call = own.definition.paths ?? ((own.definition as Linter).scope === "project" ? {} : undefined);
      const where = call === undefined || own.executable === undefined ? undefined : placeOf(item, own, call);
      if (call === undefined || where === undefined) continue;
      // An `args` function that fails will say so when the file runs by itself.
      const [ok, words] = pcall(sharedWords, own, call, item.ctx);
      if (!ok || words === undefined) continue;
      const { tool, folder, isProject } = where;
      const { words: launcher = [], mounts = [] } = tool.launch ?? {};
      const program = [...launcher, ...mounts.map(({ here, there }) => `${here}=${there}`), tool.executable ?? ""];
      const key = table.concat(
        [tool.name, table.concat(program, "\n"), tool.cwd ?? "", folder ?? `${isProject}`, table.concat(words, "\0")],
        "\0",
      );
      const group = byKey.get(key) ?? { tool, words, folder, isProject, members: [] };
      if (!byKey.has(key)) groups.push(group);
      byKey.set(key, group);
      group.members.push(item);
    }
    release(item.document);
  };
  whileDiskIsSteady(() => {
    for (const item of items) place(item);
  });
  return groups.filter(({ members, folder, isProject }) => isProject || folder !== undefined || members.length > 1);
}

export interface Portion<Member> {
  members: Member[];
  paths: string[];
}

/** The members in as many calls as a command's length needs. */
export function portionsOf<Member extends Item>(
  tool: ReadyTool<Definition>,
  members: Member[],
  folder?: string,
): Portion<Member>[] {
  if (folder !== undefined) return [{ members, paths: [pathForTool(tool, folder)] }];
  const named = members.map((member) => ({ member, path: pathForTool(tool, member.file) }));
  return inPortions(named, ({ path }) => path.length).map((portion) => ({
    members: portion.map(({ member }) => member),
    paths: unique(portion.map(({ path }) => path)),
  }));
}

export interface Call {
  invocation: Invocation;
  result: ProcessResult;
}

/** Runs one call, from a task. It throws only if the tool could not be asked. */
export function callOn(tool: ReadyTool<Definition>, words: string[], { members, paths }: Portion<Item>): Call {
  const [first] = members;
  if (first === undefined) throw "there are no files";
  const { timeout_ms: timeout = DEFAULT_TIMEOUT_MS, one_at_a_time: oneAtATime } = tool.definition;
  const limit = timeout + MS_PER_FILE * members.length;
  const outcome = withTimeout(limit, () => {
    const invocation = {
      tool: tool.name,
      ctx: first.ctx,
      command: pathsCommand(tool, first.ctx, words, paths),
      oneAtATime,
    };
    release(first.document);
    return { invocation, result: runTool(invocation) };
  });
  if (outcome.status === "done") return outcome.value;
  throw outcome.status === "failed" ? outcome.message : `it timed out after ${limit} ms; raise its timeout_ms`;
}
