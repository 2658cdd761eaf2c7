import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { KTLINT_SETUP } from "../shared/ktlint";
import { ifSupported } from "../shared/if-supported";
import { ownFolder } from "../shared/own-folder";

interface Problem {
  line: number;
  column: number;
  rule: string;
  message: string;
}

/** A syntax error has an empty rule. */
function toFinding({ line, column, rule, message }: Problem): Finding {
  return rule === "" ? { line, column, message, severity: Severity.Error } : { line, column, message, code: rule };
}

export default {
  meta: {
    description: "Checks Kotlin's style.",
    url: "https://pinterest.github.io/ktlint/",
    filetypes: ["kotlin"],
  },
  command: "ktlint",
  args: ["--reporter=json", "--stdin"],
  // From 1.4, so that a section such as `[src/**]` matches.
  added_args: (_self, ctx) => ifSupported(ctx, ["--help"], "--stdin-path", "$FILENAME"),
  stream: "stderr",
  // For standard input, the search for .editorconfig starts at the working directory.
  cwd: ownFolder,
  default_config: { flag: "--editorconfig=", names: [".editorconfig"] },
  executes_code: false,
  positions: { unit: "utf16" },
  parser: fromJson((report: { errors: Problem[] }[]) => report.flatMap(({ errors }) => collect(errors, toFinding))),
  auto: {
    commands: ["ktlint"],
    ...KTLINT_SETUP,
  },
} satisfies BuiltinLinter;
