import { didYouMean } from "../text/suggest";

export const USAGE = `usage: preen format [--check] [--diff] [OPTION...] [PATH...]
       preen lint [--fix] [OPTION...] [PATH...]
       preen which [--json] [OPTION...] [PATH...]
       preen --version

No PATH means the current folder. The PATH - is standard input.
which says what would run on each file and why, and runs nothing.

  --check         write nothing, and name the files that are not formatted
  --diff          write nothing, and print what would change
  --fix           apply the linters' safe fixes, and report what is left
  --staged        check the text that is staged in git, and write nothing
  --format NAME   report as text, json, github or sarif
  --json          the same as --format json
  --exclude GLOB  leave out what matches, as a line of .gitignore would; may be repeated
  --stdin-filename NAME
                  the file that standard input stands for
  --config FILE   a Lua file that returns the table for setup(); without it, the project's own files choose the tools
  --trust         let tools run the project's code
  --jobs N        how many tools at a time; the default is one a core

Exit status: 0 if clean, 1 for unformatted files or findings, 2 for a usage error or a tool that failed, is missing or was held back.
`;

const REPORTS = ["text", "json", "github", "sarif"] as const;

export type ReportName = (typeof REPORTS)[number];

type Flag = "--check" | "--diff" | "--fix" | "--json" | "--staged" | "--trust";

export interface Arguments {
  command: keyof typeof OPTIONS | "help" | "version";
  paths: string[];
  flags: Partial<Record<Flag, true>>;
  report: ReportName;
  excludes: string[];
  /** Set when the text is on standard input. */
  stdinName?: string;
  config?: string;
  jobs?: number;
}

const RUNNING = ["--trust", "--config", "--jobs", "--exclude", "--staged", "--format", "--stdin-filename"];
const OPTIONS = {
  format: ["--check", "--diff", ...RUNNING],
  lint: ["--json", "--fix", ...RUNNING],
  which: ["--json", "--trust", "--config", "--exclude", "--staged"],
};

const SETTERS: Record<string, ((parsed: Arguments, value: string) => void) | undefined> = {
  "--config": (parsed, value) => (parsed.config = value),
  "--exclude": (parsed, value) => parsed.excludes.push(value),
  "--stdin-filename": (parsed, value) => (parsed.stdinName = value),
  "--format": (parsed, value) => {
    const report = REPORTS.find((name) => name === value);
    if (report === undefined) throw `--format needs one of ${REPORTS.join(", ")}, not "${value}"`;
    parsed.report = report;
  },
  "--jobs": (parsed, value) => {
    parsed.jobs = tonumber(string.match(value, "^[1-9]%d*$")[0]);
    if (parsed.jobs === undefined) throw `--jobs needs a number, 1 or more, not "${value}"`;
  },
};

function startOf(command: Arguments["command"]): Arguments {
  return { command, paths: [], flags: {}, report: "text", excludes: [] };
}

function questionIn(word: string | undefined): Arguments | undefined {
  if (word === "--help" || word === "-h") return startOf("help");
  return word === "--version" ? startOf("version") : undefined;
}

function settle(parsed: Arguments, readsInput: boolean): Arguments {
  const { command, flags, paths, stdinName } = parsed;
  if (readsInput && stdinName === undefined)
    throw "- needs --stdin-filename NAME, by which the tools and their config are chosen";
  if (stdinName !== undefined && (paths.length > 0 || flags["--staged"] === true))
    throw "standard input cannot go with other paths or --staged";
  if (flags["--staged"] === true && flags["--fix"] === true)
    throw "--staged writes nothing, so it cannot go with --fix";
  if (flags["--json"] === true) parsed.report = "json";
  const printsText =
    flags["--diff"] === true ||
    (stdinName !== undefined && (flags["--fix"] === true || (command === "format" && flags["--check"] !== true)));
  if (printsText && parsed.report !== "text")
    throw `--format ${parsed.report} needs standard output, where this run prints text`;
  if (paths.length === 0) paths.push(".");
  return parsed;
}

/** Throws what is wrong with the words. */
export function parseArguments([command, ...words]: string[]): Arguments {
  const question = questionIn(command);
  if (question !== undefined) return question;
  if (command === undefined) throw "name a command: format, lint or which";
  if (command !== "format" && command !== "lint" && command !== "which")
    throw `unknown command "${command}"${didYouMean(command, vim.tbl_keys(OPTIONS))}`;
  const parsed = startOf(command);
  let [onlyPaths, readsInput] = [false, false];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    const [name = word, joined] = string.match(word, "^(%-%-[%a-]+)=(.*)$");
    const set = SETTERS[name];
    if (word === "-" && (!onlyPaths || parsed.stdinName !== undefined)) readsInput = true;
    else if (onlyPaths || !vim.startswith(word, "-")) parsed.paths.push(word);
    else if (questionIn(word) !== undefined) return questionIn(word) as Arguments;
    else if (word === "--") onlyPaths = true;
    else if (!OPTIONS[command].includes(set === undefined ? word : name))
      throw `${command} has no option ${word}${didYouMean(word, OPTIONS[command])}`;
    else if (set === undefined) parsed.flags[word as Flag] = true;
    else {
      const value = joined ?? words[++index] ?? "";
      if (value === "") throw `${name} needs a value`;
      set(parsed, value);
    }
  }
  return settle(parsed, readsInput);
}
