import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/codespell";
import { Severity, type Finding } from "../../model/finding";
import { outputLines } from "../../parsers/pattern";
import { matches } from "../../text/lines";
import { pace } from "../../process/task";
import { codespellProgram, MISSPELLINGS_FOUND } from "../shared/codespell";

/** No column is reported, and a word is reported once for each time that it is on its line. */
function toFinding(line: number, occurrence: number, word: string, advice: string): Finding {
  const [listed, reason] = string.match(advice, "^(.-)%s+| (.*)$");
  const corrections = vim.split(listed ?? advice, ",%s*", { trimempty: true });
  const fixes = corrections.map((replacement) => ({
    title: `Change to "${replacement}"`,
    safe: corrections.length === 1 && reason === undefined,
    edits: [{ line, occurrence, text: word, replacement }],
  }));
  return { line, occurrence, text: word, message: `${word} ==> ${advice}`, fixes };
}

/** `LINE: word ==> advice`. Without --stdin-single-line, the text of the line and a tab come before the word. */
function parser(output: string): Finding[] {
  const findings: Finding[] = [];
  const counts: Record<string, number | undefined> = {};
  const lines = outputLines(output);
  for (const [index, printed] of ipairs(lines)) {
    pace();
    // A line of standard input has no file before it.
    const [file, number, rest] = string.match(
      matches(printed, "^%d+: ") ? `:${printed}` : printed,
      "^([^\t]-):(%d+): (.*)$",
    );
    const line = tonumber(number);
    if (line === undefined) continue;
    const report = string.match(lines[index] ?? "", "^\t(.+ ==> .+)$")[0] ?? rest ?? "";
    const [word, advice] = string.match(report, "^(%S+) ==> (.+)$");
    if (word === undefined || advice === undefined) continue;
    const occurrence = (counts[`${file ?? ""}:${line} ${word}`] ?? 0) + 1;
    counts[`${file ?? ""}:${line} ${word}`] = occurrence;
    findings.push({ ...toFinding(line, occurrence, word, advice), file: file === "" ? undefined : file });
  }
  return findings;
}

export default {
  meta: {
    description: "Finds common misspellings in any text.",
    url: "https://github.com/codespell-project/codespell",
    install: "pipx install codespell",
    filetypes: ["*"],
  },
  ...codespellProgram,
  // Version 2.2 has no --stdin-single-line, and the parser reads both forms.
  args: ["-"],
  exit_codes: [0, MISSPELLINGS_FOUND],
  positions: { unit: "byte", line_breaks: [] },
  severity: Severity.Info,
  parser,
  fix: formatter,
  paths: {
    instead_of: ["-"],
    walks: "root",
    unless: [".codespellrc", "setup.cfg", "pyproject.toml"].map((file) => ({ file, pattern: "write%-changes" })),
  },
  auto: {
    commands: ["codespell"],
    hooks: ["codespell-project/actions-codespell"],
    configs: [
      ".codespellrc",
      { file: "pyproject.toml", key: "tool.codespell" },
      { file: "setup.cfg", key: "codespell" },
    ],
    flags: {
      values: ["-L", "--ignore-words-list"],
      files: ["-I", "--ignore-words", "--toml"],
      excludes: ["-S", "--skip"],
    },
  },
} satisfies BuiltinLinter;
