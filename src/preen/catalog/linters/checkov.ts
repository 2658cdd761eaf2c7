import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

interface Check {
  check_id: string;
  check_name: string;
  file_abs_path: string;
  file_line_range: [number, number];
  severity?: string;
  guideline?: string;
}
interface Report {
  check_type?: string;
  results?: { failed_checks: Check[] };
  summary?: { parsing_errors: number };
}

const CONFIG_NAMES = [".checkov.yaml", ".checkov.yml"];

function findingsOf({ check_type: framework = "", results, summary }: Report): Finding[] {
  const findings = collect(results?.failed_checks, (check) => ({
    file: check.file_abs_path,
    line: math.max(check.file_line_range[0], 1),
    severity: check.severity,
    code: check.check_id,
    message: check.check_name,
    url: check.guideline,
  }));
  if ((summary?.parsing_errors ?? 0) === 0) return findings;
  return [...findings, { severity: Severity.Error, message: `The file could not be parsed as ${framework}` }];
}

export default {
  meta: {
    description: "Finds unsafe settings in infrastructure code, without the network.",
    url: "https://www.checkov.io/",
    install: "pipx install checkov",
    filetypes: ["terraform", "dockerfile", "yaml", "json", "bicep"],
  },
  command: "checkov",
  args: ["--skip-download", "--output", "json", "--quiet", "--compact", "--file", "$FILENAME"],
  stdin: false,
  env: { CKV_SKIP_PACKAGE_UPDATE_CHECK: "true" },
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config-file", names: CONFIG_NAMES },
  ignore_lists: [{ files: CONFIG_NAMES, keys: ["skip-path"], syntax: "regex" }],
  // External checks are Python files. A config may shorten any option's name.
  executes_code: CONFIG_NAMES.map((file) => ({ file, pattern: "%f[%w]ext" })),
  positions: {},
  // A file that several frameworks know gets a report from each.
  parser: fromJson((reports: Report | Report[]) =>
    (vim.islist(reports) ? reports : [reports]).flatMap((report) => findingsOf(report)),
  ),
} satisfies BuiltinLinter;
