import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { configArgs, projectConfig } from "../shared/found-config";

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

const CONFIG = ".gitleaks.toml";
const KNOWN_LEAKS = ".gitleaksignore";
const GOES_BY_PATH = [KNOWN_LEAKS, { file: CONFIG, pattern: "path" }];

export default {
  meta: {
    description: "Finds passwords and keys left in a file.",
    url: "https://github.com/gitleaks/gitleaks",
    filetypes: ["*"],
  },
  command: "gitleaks",
  args: ["stdin", "--report-format=json", "--report-path=-", "--exit-code=0"],
  // For a single file it does not look for the config. Its variables outrank the project's.
  added_args: (_self, ctx) =>
    (vim.env.GITLEAKS_CONFIG ?? vim.env.GITLEAKS_CONFIG_TOML) === undefined
      ? configArgs(ctx, "--config", [CONFIG])
      : [],
  flags: { aliases: { c: "config" } },
  real_path: (_self, ctx) =>
    projectConfig(ctx, GOES_BY_PATH) !== undefined && { instead_of: "stdin", args: ["dir", "$RELATIVE_FILEPATH"] },
  root_markers: [CONFIG, KNOWN_LEAKS],
  default_config: { flag: "--config", position: 1, names: [CONFIG] },
  executes_code: false,
  positions: {},
  parser: fromJson((report: Leak[]) => collect(report, toFinding)),
} satisfies BuiltinLinter;
