// Lets formatters rewrite closed files themselves, and takes back whatever cannot be accepted.
import { userBufferOf } from "../buffer/private";
import { isReadOnly, replaceFile } from "../document/replace-file";
import type { Step } from "../format/step";
import type { Formatter } from "../model/formatter";
import { forEachParallel, observe, pace, start } from "../process/task";
import { isUtf8, UTF8_BOM } from "../text/encoding";
import { contains } from "../text/lines";
import { objectionTo } from "../tool/accept";
import { readFile } from "../util/files";
import { callOn, groupsOf, portionsOf, type Group, type Portion } from "./groups";
import { jobsOf, release, type Batch, type Item } from "./run";

export interface Rewrite extends Item<Formatter> {
  original: string;
  /** What the file holds after the tools so far. Nothing once it is back as it was, and has to run by itself. */
  current?: string;
}

/** A tool might not keep another encoding, other line ends, or a last line without one. */
function isPlain(bytes: string): boolean {
  return vim.endswith(bytes, "\n") && !contains(bytes, "\r") && !vim.startswith(bytes, UTF8_BOM) && isUtf8(bytes);
}

/** The file's bytes, if a tool may be left to write it. One that replaces a file would break its links or its owner. */
export function bytesToRewrite({ file, document }: Item): string | undefined {
  const [stat] = document.origin === "file" ? vim.uv.fs_lstat(file) : [];
  if (stat?.type !== "file" || stat.nlink > 1 || isReadOnly(file, stat)) return undefined;
  if (stat.uid !== (vim.uv.getuid?.() ?? stat.uid)) return undefined;
  const bytes = readFile(file);
  return bytes !== undefined && isPlain(bytes) ? bytes : undefined;
}

function takeBack(rewrite: Rewrite, found: string | undefined): void {
  rewrite.current = undefined;
  if (found !== undefined && found !== rewrite.original) replaceFile(rewrite.file, found, rewrite.original);
}

function isAcceptable(rewrite: Rewrite, step: Step, answer: string): boolean {
  const { ctx, current = "" } = rewrite;
  const accepted = isPlain(answer) && objectionTo({ ...step, ctx, text: current, answer }) === undefined;
  release(rewrite.document);
  return accepted;
}

function writePortion({ tool, words }: Group<Formatter, Rewrite>, portion: Portion<Rewrite>): void {
  const [ran, call] = pcall(callOn, tool, [...words, ...(tool.definition.paths?.write_args ?? [])], portion);
  const worked =
    ran && call.result.failure === undefined && (tool.definition.exit_codes ?? [0]).includes(call.result.code);
  for (const rewrite of portion.members) {
    pace();
    const found = readFile(rewrite.file);
    if (worked && found !== undefined && isAcceptable(rewrite, tool, found)) rewrite.current = found;
    else takeBack(rewrite, found);
  }
}

/** Runs each file's tools in their order, from a task. */
export function rewriteFiles(batch: Batch, rewrites: Rewrite[]): void {
  const stages = rewrites.reduce((most, { tools }) => math.max(most, tools.length), 0);
  for (const stage of $range(0, stages - 1)) {
    const due = rewrites.filter(({ current, tools }) => current !== undefined && stage < tools.length);
    const groups = groupsOf<Formatter, Rewrite>(due, ({ tools }) => tools.slice(stage, stage + 1));
    const grouped = new LuaSet<Rewrite>();
    for (const { members } of groups) for (const member of members) grouped.add(member);
    for (const rewrite of due) if (!grouped.has(rewrite)) takeBack(rewrite, rewrite.current);
    forEachParallel(groups, jobsOf(batch), (group) => {
      for (const { members } of portionsOf(group.tool, group.members)) {
        // What was opened or saved since is the user's.
        const isOurs = ({ file, current }: Rewrite) => userBufferOf(file) === undefined && readFile(file) === current;
        for (const rewrite of members) if (!isOurs(rewrite)) rewrite.current = undefined;
        const [portion] = portionsOf(
          group.tool,
          members.filter(({ current }) => current !== undefined),
        );
        if (portion !== undefined) {
          untilDone(() => {
            writePortion(group, portion);
          });
        }
      }
    });
  }
}

/** In a task of its own, which a cancelled run does not end: a tool that is killed as it writes leaves half a file. */
function untilDone(work: () => void): void {
  const outcome = observe(start(work));
  if (outcome.status === "failed") throw outcome.message;
}
