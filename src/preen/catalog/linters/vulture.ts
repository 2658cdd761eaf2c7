import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { findMarker, repositoryRoot } from "../../project/markers";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { namedBy } from "../shared/named-text";
import { matches } from "../../text/lines";

const PROJECT_FILES = ["pyproject.toml", "setup.py", "setup.cfg"];

export default {
  meta: {
    description: "Finds Python code that nothing in the project uses.",
    url: "https://github.com/jendrikseipp/vulture",
    install: "pipx install vulture",
    filetypes: ["python"],
  },
  command: "vulture",
  args: ["--exclude=*/docs/*.py,*/build/*.py,*/.venv/*,*/venv/*", "."],
  stdin: false,
  // A name counts as used if any file of the project uses it.
  cwd: (_self, { dirname }) => findMarker(dirname, PROJECT_FILES)?.folder ?? repositoryRoot(dirname) ?? dirname,
  // Syntax errors go to stderr.
  stream: "both",
  exit_codes: [0, 1, 3],
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config", names: [{ file: "pyproject.toml", pattern: "%[tool%.vulture%]" }] },
  // Its `--exclude` outranks the config's. A pattern without wildcards matches anywhere.
  ignore_lists: [
    {
      files: ["pyproject.toml"],
      keys: ["tool.vulture.exclude"],
      read: (pattern) => [matches(pattern, "[*?[]") ? pattern : `*${pattern}*`],
      syntax: "fnmatch",
    },
  ],
  executes_code: false,
  positions: {},
  parser: fromPattern("^(.-):(%d+): (.+)$", ["file", "line", "message"], namedBy("^unused %a+ '(.-)'")),
} satisfies BuiltinLinter;
