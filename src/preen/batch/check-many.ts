// Asks a formatter which of many files it would change.
import type { Formatter } from "../model/formatter";
import type { FormatterPaths } from "../model/paths-call";
import { pace } from "../process/task";
import { contains, matches, splitText, stripColors } from "../text/lines";
import { pathLocator } from "../tool/named-paths";
import { pathArgument, rootOf } from "../tool/paths-call";
import { callOn, portionsOf, type Group, type Portion } from "./groups";
import type { Item } from "./run";

/** Where there is none, the file has to run by itself. */
export type Verdict = "changes" | "same" | "excluded";

type Member = Item<Formatter>;
type Said = LuaMap<Member, Verdict | "doubt">;

/** A tool may have stopped at a file that it names, so after an unusual exit it is asked again about the others. */
const MOST_ROUNDS = 3;

function captured(line: string, patterns: readonly string[] = []): string | undefined {
  for (const pattern of patterns) {
    const [name] = string.match(line, pattern);
    if (name !== undefined) return name;
  }
  return undefined;
}

const WORD = "[^%s/\\:'\"`(),=%[%]]+";

/** Gives the files that a line of prose names. */
function mentionFinder(members: readonly Member[], root: string): (line: string) => Member[] {
  const byLastWord = new LuaMap<string, Member[]>();
  for (const member of members) {
    let last = "";
    for (const [word = ""] of string.gmatch(vim.fs.basename(member.file), WORD)) last = word;
    const alike = byLastWord.get(last) ?? [];
    byLastWord.set(last, alike);
    alike.push(member);
  }
  return (line) => {
    const found: Member[] = [];
    const [text] = string.gsub(line, "\\", "/");
    for (const [word = ""] of string.gmatch(text, WORD)) {
      for (const member of byLastWord.get(word) ?? byLastWord.get(string.gsub(word, "%.$", "")[0]) ?? []) {
        if (contains(text, string.gsub(pathArgument(member.file, root), "^[./]*/", "")[0])) found.push(member);
      }
    }
    return found;
  };
}

/** What the output says of each file, or nothing if it names a file that cannot be found. */
function read(output: string, { tool }: Group<Formatter>, call: FormatterPaths, members: readonly Member[]) {
  const said: Said = new LuaMap();
  const locate = pathLocator(tool, members);
  let mentionsIn: ((line: string) => Member[]) | undefined;
  let namesOthers = false;
  for (const raw of splitText(stripColors(output))) {
    pace();
    const line = string.gsub(raw, "\r$", "")[0];
    const changed = captured(line, call.changed);
    const name = changed ?? captured(line, call.unchanged);
    if (name !== undefined) {
      const member = locate(name);
      if (member === "unknown") return undefined;
      if (member === "other") namesOthers ||= changed !== undefined;
      else if (!said.has(member)) said.set(member, changed === undefined ? "same" : "changes");
    } else if (line !== "" && (call.failed?.some((pattern) => matches(line, pattern)) ?? true)) {
      mentionsIn ??= mentionFinder(members, rootOf(tool));
      for (const member of mentionsIn(line)) said.set(member, "doubt");
    }
  }
  return { said, namesOthers };
}

function checkPortion(
  group: Group<Formatter>,
  portion: Portion<Member>,
  note: (member: Member, verdict: Verdict) => void,
  round = 1,
): boolean {
  const call = group.tool.definition.paths ?? {};
  const { result } = callOn(group.tool, [...group.words, ...(call.args ?? [])], portion);
  const answer =
    result.failure === undefined ? read(`${result.stdout}\n${result.stderr}`, group, call, portion.members) : undefined;
  if (answer === undefined) return false;
  const { said, namesOthers } = answer;
  const having = (verdict?: Verdict | "doubt") => portion.members.filter((member) => said.get(member) === verdict);
  const [doubts, silent] = [having("doubt").length, having(undefined)];
  const namesChanges = namesOthers || having("changes").length > 0;
  const isComplete = result.code === 0 || (result.code === 1 && doubts === 0 && namesChanges);
  const canAskAgain = group.folder === undefined;
  if (!isComplete && doubts === 0 && !(namesChanges && canAskAgain)) return false;
  for (const [member, verdict] of said) if (verdict !== "doubt") note(member, verdict);
  if (silent.length === 0) return true;
  if (!isComplete && canAskAgain) {
    const [rest] = portionsOf(group.tool, silent);
    return rest !== undefined && round < MOST_ROUNDS && checkPortion(group, rest, note, round + 1);
  }
  for (const member of silent) note(member, call.unchanged === undefined ? "same" : "excluded");
  return true;
}

/** Tells `note` of each file that the tool has judged, and returns whether all calls went as they should. */
export function checkGroup(group: Group<Formatter>, note: (member: Member, verdict: Verdict) => void): boolean {
  // The user's own flag would make the check write.
  if (group.tool.definition.paths?.write_args?.some((flag) => group.words.includes(flag)) === true) return true;
  let isSound = true;
  for (const portion of portionsOf(group.tool, group.members, group.folder)) {
    const [ok, sound] = pcall(checkPortion, group, portion, note);
    isSound &&= ok && sound;
  }
  return isSound;
}
