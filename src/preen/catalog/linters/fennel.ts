import type { BuiltinLinter, Linter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";
import { withinRepository } from "../shared/own-folder";

function args(self: Linter): string[] {
  const globals = (self.options?.globals ?? []) as string[];
  return ["--globals", globals.join(","), "--compile", "$FILENAME"];
}

export default {
  meta: {
    description: "Checks Fennel by compiling it.",
    url: "https://fennel-lang.org/",
    filetypes: ["fennel"],
  },
  command: "fennel",
  args,
  options: { globals: [] },
  stdin: false,
  stream: "stderr",
  cwd: withinRepository,
  // Compiling runs macros.
  executes_code: true,
  positions: { unit: "codepoint", base: 0 },
  severity: Severity.Error,
  parser: fromPattern(
    "^(.-):(%d+):([%d?]+):? %a+ error: (.+)$",
    ["file", "line", "column", "message"],
    namedBy("^unknown identifier: (%S+)$"),
  ),
} satisfies BuiltinLinter;
