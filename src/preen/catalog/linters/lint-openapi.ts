import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { NODE_BIN } from "../shared/local-dirs";

type Report = Record<string, { results: { message: string; rule: string; line: number }[] } | undefined>;

function read(report: Report): Finding[] {
  return ["error", "warning", "info", "hint"].flatMap((severity) =>
    collect(report[severity]?.results, ({ message, rule, line }) => ({ line, severity, code: rule, message })),
  );
}

export default {
  meta: {
    description: "Validates OpenAPI documents with IBM's validator.",
    url: "https://github.com/IBM/openapi-validator",
    install: "npm install -g ibm-openapi-validator",
    filetypes: ["yaml", "json"],
  },
  command: "lint-openapi",
  args: ["--json", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  default_config: { flag: "--ruleset", names: [".spectral.*"] },
  // A ruleset can be a script, or load one.
  executes_code: [".spectral.*"],
  positions: {},
  parser: fromJson(read),
} satisfies BuiltinLinter;
