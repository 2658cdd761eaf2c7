import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";

interface Location {
  line?: number;
  column?: number;
}
interface Issue {
  rule_name: string;
  severity: string;
  message: string;
  location: Location;
  end_location?: Location;
}
interface Report {
  sources: { path: string; issues: Issue[] }[];
}

function read({ sources }: Report): Finding[] {
  return sources.flatMap(({ path, issues }) =>
    collect(issues, (issue) => ({
      file: path,
      line: issue.location.line,
      column: issue.location.column,
      end_line: issue.end_location?.line,
      end_column: issue.end_location?.column,
      severity: issue.severity,
      code: issue.rule_name,
      message: issue.message,
    })),
  );
}

export default {
  meta: {
    description: "Checks Crystal for style slips and code smells.",
    url: "https://github.com/crystal-ameba/ameba",
    filetypes: ["crystal"],
  },
  command: "ameba",
  args: ["--format", "json", "$FILENAME"],
  stdin: false,
  local_dirs: ["bin"],
  root_markers: [".ameba.yml", "shard.yml"],
  default_config: { flag: "--config", names: [".ameba.yml"] },
  executes_code: false,
  positions: { unit: "codepoint", end_inclusive: true },
  parser: fromJson(read),
} satisfies BuiltinLinter;
