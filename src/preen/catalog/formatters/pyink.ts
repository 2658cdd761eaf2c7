import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { blackExclusions } from "../shared/black-exclusions";

export default {
  meta: {
    description: "Formats Python as Black does, with Google's changes to the style.",
    url: "https://github.com/google/pyink",
    install: "pipx install pyink",
    filetypes: ["python"],
  },
  command: "pyink",
  args: ["--stdin-filename", "$FILENAME", "--quiet", "-"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: { flag: "--config", names: [{ file: "pyproject.toml", pattern: "%[tool%.pyink[%].]" }] },
  ignore_lists: [blackExclusions("pyink")],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: {
    order: -1,
    commands: ["pyink"],
    configs: [{ file: "pyproject.toml", key: "tool.pyink" }],
    packages: ["pypi:pyink"],
  },
} satisfies BuiltinFormatter;
