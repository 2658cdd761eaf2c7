import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Orders and formats the tables of pyproject.toml.",
    url: "https://github.com/tox-dev/toml-fmt/tree/main/pyproject-fmt",
    install: "pipx install pyproject-fmt",
    filetypes: ["toml"],
  },
  command: "pyproject-fmt",
  args: ["-"],
  // 1 means that the text changed.
  exit_codes: [0, 1],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
  auto: {
    only: ["pyproject.toml"],
    commands: ["pyproject-fmt"],
    configs: [{ file: "pyproject.toml", key: "tool.pyproject-fmt" }],
    order: -1,
  },
} satisfies BuiltinFormatter;
