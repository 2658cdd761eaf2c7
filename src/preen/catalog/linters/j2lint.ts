import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

interface Issue {
  id: string;
  message: string;
  line_number: number;
  severity: string;
}

export default {
  meta: {
    description: "Checks Jinja templates for syntax and style.",
    url: "https://github.com/aristanetworks/j2lint",
    install: "pipx install j2lint",
    filetypes: ["jinja"],
  },
  command: "j2lint",
  args: ["--json", "--stdin"],
  exit_codes: [0, 2],
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  positions: {},
  // The file that it names is its own copy of standard input.
  parser: fromJson((report: { ERRORS: Issue[]; WARNINGS: Issue[] }) =>
    collect([...report.ERRORS, ...report.WARNINGS], ({ line_number: line, severity, id: code, message }) => ({
      line,
      severity,
      code,
      message,
    })),
  ),
} satisfies BuiltinLinter;
