import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";

interface Problem {
  line: number;
  column: number;
  level: string;
  code: string;
  message: string;
}

const PARSE_ERROR = "DL1000";

function toFinding({ line, column, level, code, message }: Problem): Finding {
  const wiki = vim.startswith(code, "SC")
    ? "https://www.shellcheck.net/wiki"
    : "https://github.com/hadolint/hadolint/wiki";
  // Rules give column 1 for everything.
  return {
    line,
    column: code === PARSE_ERROR ? column : undefined,
    severity: level,
    code,
    url: `${wiki}/${code}`,
    message,
  };
}

const readReport = fromJson((report: Problem[]) => collect(report, toFinding));

export default {
  meta: {
    description: "Checks Dockerfiles and the shell commands in them.",
    url: "https://github.com/hadolint/hadolint",
    filetypes: ["dockerfile"],
  },
  command: "hadolint",
  args: ["-f", "json", "-"],
  default_config: { flag: "--config", names: [".hadolint.yaml", ".hadolint.yml"] },
  executes_code: false,
  positions: { unit: "tab-expanded" },
  // A format that the config names is printed too, right before this one.
  parser: (output) =>
    readReport(string.match(output, '%[{"code":".*}%]')[0] ?? string.match(output, "(%[%])%s*$")[0] ?? output),
  auto: {
    commands: ["hadolint"],
    hooks: ["hadolint-docker", "hadolint/hadolint-action"],
    configs: [".hadolint.yaml", ".hadolint.yml"],
    flags: { values: ["--ignore"] },
  },
} satisfies BuiltinLinter;
