import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks that Python docstrings agree with their functions.",
    url: "https://github.com/jsh9/pydoclint",
    install: "pipx install pydoclint",
    filetypes: ["python"],
  },
  command: "pydoclint",
  args: [
    "--quiet",
    "--show-filenames-in-every-violation-message=true",
    // It would rewrite the baseline from this one file.
    "--auto-regenerate-baseline=false",
    "$FILENAME",
  ],
  stdin: false,
  temp_file: true,
  real_path: true,
  stream: "stderr",
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: { flag: "--config", names: [{ file: "pyproject.toml", pattern: "%[tool%.pydoclint[%].]" }] },
  ignore_lists: [{ files: ["pyproject.toml"], keys: ["tool.pydoclint.exclude"], syntax: "regex" }],
  executes_code: false,
  positions: {},
  severities: { DOC002: Severity.Error },
  parser: fromPattern("^(.-):(%d+): (DOC%d+): (.+)$", ["file", "line", "code", "message"]),
} satisfies BuiltinLinter;
