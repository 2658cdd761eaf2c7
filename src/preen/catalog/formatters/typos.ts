import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Corrects common misspellings in source code.",
    url: "https://github.com/crate-ci/typos",
    install: "pipx install typos",
    filetypes: ["*"],
  },
  command: "typos",
  // Without `--no-check-filenames` it would rename a file whose name has a typo.
  args: ["--write-changes", "--no-check-filenames", "--force-exclude", "$FILENAME"],
  stdin: false,
  // 2 means that some words have no single correction.
  exit_codes: [0, 2],
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config",
    names: [
      "typos.toml",
      "_typos.toml",
      ".typos.toml",
      { file: "pyproject.toml", pattern: "%[tool%.typos[%].]" },
      { file: "Cargo.toml", pattern: "metadata%.typos[%].]" },
    ],
  },
  ignore_lists: [
    { files: ["typos.toml", "_typos.toml", ".typos.toml"], keys: ["files.extend-exclude"], syntax: "gitignore" },
    { files: ["pyproject.toml"], keys: ["tool.typos.files.extend-exclude"], syntax: "gitignore" },
  ],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
