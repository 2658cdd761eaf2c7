import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

interface Point {
  row: number;
  column: number;
}

interface Audit {
  ident: string;
  desc: string;
  url: string;
  ignored?: boolean;
  determinations: { severity: string };
  locations: {
    symbolic: { kind: string; annotation: string };
    concrete: { location: { start_point: Point; end_point: Point } };
  }[];
}

function findingOf({ ident, desc, url, ignored, determinations, locations }: Audit): Finding | undefined {
  const primary = locations.find(({ symbolic }) => symbolic.kind === "Primary") ?? locations[0];
  if (ignored === true || primary === undefined) return undefined;
  const { start_point: start, end_point: end } = primary.concrete.location;
  return {
    line: start.row,
    column: start.column,
    end_line: end.row,
    end_column: end.column,
    severity: determinations.severity,
    code: ident,
    message: `${desc}: ${primary.symbolic.annotation}`,
    url,
  };
}

export default {
  meta: {
    description: "Finds security flaws in GitHub Actions workflows.",
    url: "https://docs.zizmor.sh/",
    install: "pipx install zizmor",
    filetypes: ["yaml"],
  },
  command: "zizmor",
  // For standard input it would disregard its config.
  args: ["--format", "json-v1", "$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  // From 11 up, the exit tells the gravest finding.
  exit_codes: [0, 11, 12, 13, 14],
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config",
    names: [".github/zizmor.yml", ".github/zizmor.yaml", "zizmor.yml", "zizmor.yaml"],
  },
  executes_code: false,
  positions: { unit: "byte", base: 0, line_base: 0 },
  parser: fromJson((audits: Audit[]) => collect(audits, findingOf)),
  auto: {
    only: [".github/workflows/*.{yml,yaml}", "action.{yml,yaml}"],
    commands: ["zizmor"],
    hooks: ["zizmorcore/zizmor-action"],
    configs: ["zizmor.yml", ".github/zizmor.yml"],
  },
} satisfies BuiltinLinter;
