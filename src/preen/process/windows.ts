// How Windows starts a command.
import { contains, matches } from "../text/lines";
import { hasSeparator } from "../util/paths";
import { installedProgram, windowsProgram } from "./programs";
import type { Command } from "./quote";

const LONGEST_LINE = 8100;

/**
 * One argument for cmd.exe. A quote within is doubled and not escaped, so the word stays quoted however often
 * cmd.exe parses it, as it does again for a shim's `%*`.
 */
export function quoteForCmd(word: string): string {
  if (matches(word, "[\r\n]")) throw "cmd.exe cannot pass an argument with a line break; run the program itself";
  if (matches(word, "^[%w_./\\:+-]+$")) return word;
  const [escaped] = string.gsub(word, '(\\*)"', '%1%1""');
  return `"${string.gsub(escaped, "(\\+)$", "%1%1")[0]}"`;
}

export function quoteProgramForCmd(path: string): string {
  return quoteForCmd(string.gsub(path, "/", "\\")[0]);
}

/** The line goes in a variable, because libuv would quote it again, and so that no `%` in it is expanded. */
export function throughCmd(command: Command, line: string): Command {
  if (line.length > LONGEST_LINE) throw `its command is longer than the ${LONGEST_LINE} characters that cmd.exe takes`;
  // Or an npm shim would run a `node.bat` of the project.
  const env = { ...command.env, PREEN_COMMAND: line, NoDefaultCurrentDirectoryInExePath: "1" };
  return { ...command, argv: [windowsProgram("cmd.exe"), "/d", "/v:off", "/c", "%PREEN_COMMAND%"], env };
}

/** The command with its program found, and run by cmd.exe if that is a `.cmd` or `.bat` file. */
export function forWindows(command: Command): Command {
  const [name = "", ...args] = command.argv;
  const program = hasSeparator(name) ? name : installedProgram(name);
  if (program === undefined) throw `${name} is not on PATH`;
  const ending = string.lower(string.sub(program, -4));
  if (ending === ".cmd" || ending === ".bat")
    return throughCmd(command, [quoteProgramForCmd(program), ...args.map((word) => quoteForCmd(word))].join(" "));
  // A program that reads its own command line, as cmd.exe does, takes a slash in its name for a flag.
  return { ...command, argv: [contains(program, "/") ? string.gsub(program, "/", "\\")[0] : program, ...args] };
}
