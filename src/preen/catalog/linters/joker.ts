import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

function ignoredRegexes(config: string): string[] {
  const regexes: string[] = [];
  const [list = ""] = string.match(config, ":ignored%-file%-regexes%s*(%b[])");
  for (const [regex = ""] of string.gmatch(list, '#"(.-)"')) regexes.push(regex);
  return regexes;
}

export default {
  meta: {
    description: "Finds mistakes in Clojure with the Joker interpreter.",
    url: "https://github.com/candid82/joker",
    filetypes: ["clojure", "edn"],
  },
  command: "joker",
  args: ["--lint", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  root_markers: [".joker"],
  ignore_lists: [{ files: [".joker"], read: ignoredRegexes, syntax: "regex" }],
  // It expands a file's macros, and loads definitions from `.jokerd`.
  executes_code: true,
  positions: { unit: "codepoint", bom: "counted" },
  severities: { Exception: Severity.Error },
  parser: fromPattern("^(.-):(%d+):(%d+): ([%a ]+): (.+)$", ["file", "line", "column", "severity", "message"]),
} satisfies BuiltinLinter;
