import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { fromJson } from "../../parsers/json";
import { NODE_BIN } from "../shared/local-dirs";

/** The broken rules, by path and then by extension. */
function read(report: Record<string, Record<string, string[]>>): Finding[] {
  return Object.entries(report).flatMap(([file, extensions]) =>
    Object.entries(extensions).map(([extension, rules]) => ({
      file,
      message: `The name breaks the rules for ${extension}: ${rules.join(" | ")}`,
    })),
  );
}

export default {
  meta: {
    description: "Checks that a file's name follows the project's naming rules.",
    url: "https://ls-lint.org/",
    install: "npm install -g @ls-lint/ls-lint",
    filetypes: ["*"],
  },
  command: "ls-lint",
  // It passes over absolute paths.
  args: ["-warn", "-error-output-format", "json", "$RELATIVE_FILEPATH"],
  stdin: false,
  source: "ls-lint",
  local_dirs: NODE_BIN,
  default_config: { flag: "-config", names: [".ls-lint.yml"] },
  ignore_lists: [{ files: [".ls-lint.yml"], keys: ["ignore"], syntax: "glob" }],
  executes_code: false,
  positions: {},
  parser: fromJson(read),
} satisfies BuiltinLinter;
