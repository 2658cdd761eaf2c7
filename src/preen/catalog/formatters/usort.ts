import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Sorts Python imports without moving them past other statements.",
    url: "https://github.com/facebook/usort",
    install: "pipx install usort",
    filetypes: ["python"],
  },
  command: "usort",
  args: ["format", "-"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  ignore_lists: [{ files: ["pyproject.toml"], keys: ["tool.usort.excludes"], syntax: "gitignore" }],
  executes_code: false,
  changes: "content",
  auto: { job: "imports", commands: ["usort"], configs: [{ file: "pyproject.toml", key: "tool.usort" }] },
} satisfies BuiltinFormatter;
