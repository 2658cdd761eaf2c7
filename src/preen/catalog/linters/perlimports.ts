import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { fromJsonLines } from "../../parsers/json";
import { toLines } from "../../text/lines";
import formatter from "../formatters/perlimports";
import { sameProgramAs } from "../shared/same-program";
import { exists } from "../../util/files";

interface Problem {
  module: string;
  reason: string;
  diff: string;
  location: { start: { line: number; column: number }; end: { line: number; column: number } };
}

/** The new statement, if the diff shows every line of the old one. It leaves out lines that stay the same. */
function rewritten(diff: string, oldLineCount: number): string | undefined {
  const lines = toLines(diff);
  if (lines.filter((line) => vim.startswith(line, "-")).length !== oldLineCount) return undefined;
  const added = lines.filter((line) => vim.startswith(line, "+"));
  return added.map((line) => string.sub(line, 2)).join("\n");
}

function findingOf({ module, reason, diff, location: { start, end } }: Problem): Finding {
  const place = { line: start.line, column: start.column, end_line: end.line, end_column: end.column };
  const replacement = rewritten(diff, end.line - start.line + 1);
  const fixes = replacement === undefined ? undefined : [{ safe: true, edits: [{ ...place, replacement }] }];
  return { ...place, message: `${module}: ${reason}`, fixes };
}

export default {
  meta: {
    description: "Finds Perl imports that are unused or not spelled out.",
    url: "https://github.com/perl-ide/App-perlimports",
    filetypes: ["perl"],
  },
  ...sameProgramAs(formatter),
  args: ["--lint", "--json", "--read-stdin", "--filename", "$FILENAME"],
  // It refuses the name of a file that does not exist yet.
  real_path: (_self, { filename }) => !exists(filename) && { instead_of: "--read-stdin", args: [] },
  stream: "stderr",
  positions: { unit: "byte", end_inclusive: true },
  parser: fromJsonLines((problem: Problem) => [findingOf(problem)]),
} satisfies BuiltinLinter;
