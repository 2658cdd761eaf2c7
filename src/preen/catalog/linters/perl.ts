import type { OutputParser } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { contains, isBlank } from "../../text/lines";

const readMessages = fromPattern(
  "^(.+) at %- line (%d+)(.*)$",
  ["message", "line", "text"],
  ({ message, line, text = "" }) => {
    if (vim.startswith(message, "BEGIN failed")) return undefined;
    return { line, message: text === "." ? message : message + text, text: string.match(message, "[$@%%][%w_]+")[0] };
  },
);

/** Perl labels no message, so they are warnings only if the file compiles. */
const parser: OutputParser = (output) => {
  const compiles = contains(output, "- syntax OK");
  const findings = readMessages(output) ?? [];
  if (findings.length === 0 && !compiles && !isBlank(output)) return undefined;
  return findings.map((finding) => ({ ...finding, severity: compiles ? "warning" : "error" }));
};

export default {
  meta: {
    description: "Shows Perl's compile errors and warnings.",
    url: "https://perldoc.perl.org/perlrun",
    filetypes: ["perl"],
  },
  command: "perl",
  args: ["-c", "-Mwarnings", "-Ilib", "-"],
  stream: "stderr",
  root_markers: ["cpanfile", "Makefile.PL", "Build.PL", "dist.ini", ".git"],
  // A failed compile exits with the last system error's number.
  exit_codes: "any",
  // `BEGIN` blocks and imported modules run.
  executes_code: true,
  positions: {},
  parser,
} satisfies BuiltinLinter;
