import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";

interface Leak {
  RuleID: string;
  Description: string;
  StartLine: number;
  EndLine: number;
  StartColumn: number;
  Match: string;
  Fingerprint?: string;
}

function toFinding(leak: Leak): Finding {
  return {
    line: leak.StartLine,
    end_line: leak.EndLine,
    // After the first line, columns are one too large. The text settles the place.
    column: leak.StartColumn - 1,
    text: leak.EndLine === leak.StartLine ? leak.Match : undefined,
    // Before 8.27, a leak on standard input has no fingerprint, and its lines count from 0.
    positions: leak.Fingerprint === "" ? { line_base: 0 } : undefined,
    code: leak.RuleID,
    message: leak.Description,
  };
}

export default {
  meta: {
    description: "Finds passwords and keys left in a file.",
    url: "https://github.com/gitleaks/gitleaks",
    filetypes: ["*"],
  },
  command: "gitleaks",
  args: ["stdin", "--report-format=json", "--report-path=-", "--exit-code=0"],
  default_config: { flag: "--config", position: 1, names: [".gitleaks.toml"] },
  executes_code: false,
  positions: {},
  parser: fromJson((report: Leak[]) => collect(report, toFinding)),
} satisfies BuiltinLinter;
