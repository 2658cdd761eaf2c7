import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { commaSeparated } from "../shared/ignore-lists";
import { mutingSwitches } from "../shared/muted-settings";

export default {
  meta: {
    description: "Removes unused imports and variables from Python.",
    url: "https://github.com/PyCQA/autoflake",
    install: "pipx install autoflake",
    filetypes: ["python"],
  },
  command: "autoflake",
  args: ["--stdin-display-name", "$FILENAME", "-"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml", "setup.cfg"],
  default_config: {
    flag: "--config",
    names: [
      { file: "pyproject.toml", pattern: "%[tool%.autoflake[%].]" },
      { file: "setup.cfg", pattern: "%[autoflake%]" },
    ],
  },
  allow_empty_output: true,
  ignore_lists: [
    {
      files: ["pyproject.toml", "setup.cfg"],
      keys: ["tool.autoflake.exclude", "autoflake.exclude"],
      read: commaSeparated,
      syntax: "fnmatch-name",
    },
  ],
  muted_settings: mutingSwitches(["pyproject.toml", "setup.cfg"], "[[.]autoflake", ["check", "check-diff"]),
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
