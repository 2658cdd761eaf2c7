import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { blackExclusions } from "../shared/black-exclusions";

export default {
  meta: {
    description: "Formats Python like Black, with single quotes.",
    url: "https://github.com/grantjenks/blue",
    install: "pipx install blue",
    filetypes: ["python"],
  },
  command: "blue",
  args: ["--stdin-filename", "$FILENAME", "--quiet", "-"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["setup.cfg", "pyproject.toml", "tox.ini", ".blue"],
  ignore_lists: [blackExclusions("blue")],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: { commands: ["blue"], configs: [{ file: "pyproject.toml", key: "tool.blue" }], packages: ["pypi:blue"] },
} satisfies BuiltinFormatter;
