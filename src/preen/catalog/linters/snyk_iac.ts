import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { NODE_BIN } from "../shared/local-dirs";

interface Report {
  infrastructureAsCodeIssues?: {
    id: string;
    title: string;
    severity: string;
    lineNumber?: number;
    documentation?: string;
    isIgnored?: boolean;
  }[];
}

export default {
  meta: {
    description: "Finds insecure settings in infrastructure code, with rules from Snyk's service.",
    url: "https://github.com/snyk/cli",
    filetypes: ["terraform", "yaml", "json"],
  },
  command: "snyk",
  args: ["iac", "test", "--json", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: [".snyk"],
  executes_code: false,
  positions: {},
  parser: fromJson((report: Report) =>
    collect(report.infrastructureAsCodeIssues, ({ id, title, severity, lineNumber, documentation, isIgnored }) =>
      isIgnored === true ? undefined : { line: lineNumber, severity, code: id, message: title, url: documentation },
    ),
  ),
  source: "snyk",
} satisfies BuiltinLinter;
