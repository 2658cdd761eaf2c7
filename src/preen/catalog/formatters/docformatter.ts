import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { mutingSwitches } from "../shared/muted-settings";

export default {
  meta: {
    description: "Formats Python docstrings.",
    url: "https://pypi.org/project/docformatter/",
    install: "pipx install docformatter",
    filetypes: ["python"],
  },
  command: "docformatter",
  args: ["--in-place", "$FILENAME"],
  stdin: false,
  // It skips hidden files.
  tmpfile_format: "preen.$RANDOM.$FILENAME",
  // 3 means that the file changed.
  exit_codes: [0, 3],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: { flag: "--config", names: [{ file: "pyproject.toml", pattern: "%[tool%.docformatter[%].]" }] },
  ignore_lists: [
    {
      files: ["pyproject.toml"],
      keys: ["tool.docformatter.exclude"],
      // Each is plain text, to be found anywhere in the path.
      read: (part) => (part === "" ? [] : [`(?i)${string.gsub(part, "%p", "\\%0")[0]}`]),
      syntax: "regex",
    },
  ],
  muted_settings: mutingSwitches(["pyproject.toml"], "%[tool%.docformatter", ["check", "diff"]),
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
