import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Sorts Python imports with µsort, then formats with Black.",
    url: "https://github.com/omnilib/ufmt",
    install: "pipx install ufmt",
    filetypes: ["python"],
  },
  command: "ufmt",
  args: ["format", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  ignore_lists: [{ files: ["pyproject.toml"], keys: ["tool.ufmt.excludes"], syntax: "gitignore" }],
  real_path: true,
  executes_code: false,
  changes: "content",
  auto: { commands: ["ufmt"], configs: [{ file: "pyproject.toml", key: "tool.ufmt" }], order: -1, replaces: ["usort"] },
} satisfies BuiltinFormatter;
