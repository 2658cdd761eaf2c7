import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Sorts the tables of a TOML file.",
    url: "https://github.com/pappasam/toml-sort",
    install: "pipx install toml-sort",
    filetypes: ["toml"],
  },
  command: "toml-sort",
  // With `in_place` in the config it refuses standard input.
  args: ["--in-place", "$FILENAME"],
  stdin: false,

  local_dirs: VIRTUALENV_BIN,
  // It reads the config only from the folder that it runs in.
  root_markers: [{ file: "pyproject.toml", pattern: "%[tool%.tomlsort[%].]" }],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
