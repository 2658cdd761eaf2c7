import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { NODE_BIN, VIRTUALENV_BIN } from "../shared/local-dirs";

interface Violation {
  line: number;
  column: number;
  line_end?: number;
  column_end?: number;
  level: string;
  rule_name: string;
  message: string;
  help?: string;
}

export default {
  meta: {
    description: "Finds PostgreSQL migrations that would lock tables or break clients.",
    url: "https://squawkhq.com/",
    install: "npm install -g squawk-cli",
    filetypes: ["sql"],
  },
  command: "squawk",
  args: ["--reporter=json", "$FILENAME"],
  stdin: false,
  local_dirs: [...NODE_BIN, ...VIRTUALENV_BIN],
  default_config: { flag: "--config", names: [".squawk.toml"] },
  ignore_lists: [{ files: [".squawk.toml"], keys: ["excluded_paths"], syntax: "fnmatch" }],
  executes_code: false,
  positions: { unit: "byte", base: 0, line_base: 0 },
  rule_url: "https://squawkhq.com/docs/%s",
  parser: fromJson((violations: Violation[]) =>
    collect(violations, ({ line, column, line_end, column_end, level, rule_name, message, help }) => ({
      line,
      column,
      end_line: line_end,
      end_column: column_end,
      severity: level,
      code: rule_name,
      message: help === undefined ? message : `${message}\n${help}`,
    })),
  ),
} satisfies BuiltinLinter;
