import type { OutputParser } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { contains } from "../../text/lines";

const readMessages = fromPattern("^%*%*%* (%u+): (.+) at line (%d+) in file ", ["severity", "message", "line"]);

/** Perl's own warning splits a message that quotes text outside Latin-1. */
const parser: OutputParser = (output) => {
  if (contains(output, "pod syntax OK") || contains(output, "does not contain any pod"))
    return readMessages(output) ?? [];
  return readMessages(string.gsub(output, "Wide character in print at [^\n]*\n", "")[0]);
};

export default {
  meta: {
    description: "Checks the syntax of Perl's documentation format.",
    url: "https://perldoc.perl.org/podchecker",
    filetypes: ["pod", "perl"],
  },
  command: "podchecker",
  args: ["-"],
  stream: "stderr",
  // 2 means that the file has no documentation.
  exit_codes: [0, 1, 2],
  executes_code: false,
  // A BOM declares the encoding.
  positions: { bom: "skipped" },
  parser,
} satisfies BuiltinLinter;
