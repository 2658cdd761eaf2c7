import type { BuiltinFormatter } from "../../model/formatter";
import { isBlank, matches } from "../../text/lines";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { findPyprojectTable } from "../shared/pyproject-table";
import { applyUnifiedDiff } from "../shared/unified-diff";
import { GIT_PROGRAMS } from "../shared/code-signs";

/** A notice follows the text when the config has `lint`. */
const BEFORE_LINT_NOTICE = '^(.*)\nBaseline linting support has been moved .* for more information%."?%s*$';

function readOutput(stdout: string, input: string): string | undefined {
  const [output = stdout] = string.match(stdout, BEFORE_LINT_NOTICE);
  if (isBlank(output)) return input;
  return matches(output, "^%-%-%- [^\n]*\n%+%+%+ ") ? applyUnifiedDiff(output, input) : output;
}

export default {
  meta: {
    description: "Formats only the Python lines that changed since the last commit.",
    url: "https://github.com/akaihola/darker",
    install: "pipx install 'darker[black]'",
    filetypes: ["python"],
  },
  command: "darker",
  args: (_self, { dirname }) => {
    // No flag undoes `diff = true`, which rules out `--stdout`. The last `-` replaces the config's `src`.
    const printsDiff = findPyprojectTable(dirname, "darker")?.has("diff", "true") === true;
    return ["--quiet", "--no-color", printsDiff ? "--diff" : "--stdout", "--stdin-filename", "$FILENAME", "-"];
  },
  read_output: readOutput,
  // With `check = true`, 1 means that the text changed.
  exit_codes: [0, 1],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: { flag: "--config", names: [{ file: "pyproject.toml", pattern: "%[tool%.darker[%].]" }] },
  // Old versions run the commands that `lint` lists, and all run git.
  executes_code: [{ file: "pyproject.toml", pattern: "darker.*%f[%w]lint%s*=" }, ...GIT_PROGRAMS],
  changes: "content",
  auto: { commands: ["darker"], configs: [{ file: "pyproject.toml", key: "tool.darker" }], order: -1 },
} satisfies BuiltinFormatter;
