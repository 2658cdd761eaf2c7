import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { findPyprojectTable } from "../shared/pyproject-table";

export default {
  meta: {
    description: "Removes unused Python imports.",
    url: "https://github.com/hadialqattan/pycln",
    install: "pipx install pycln",
    filetypes: ["python"],
  },
  command: "pycln",
  // On standard input it would hide errors, and not know an `__init__.py`.
  args: ["--quiet", "$FILENAME"],
  // It reads a config only when told to. One that names paths would make it rewrite those.
  added_args: (_self, { dirname }) => {
    const table = findPyprojectTable(dirname, "pycln");
    return table === undefined || table.has("paths?") ? [] : [`--config=${table.path}`];
  },
  stdin: false,
  real_path: true,
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml", "setup.cfg"],
  allow_empty_output: true,
  ignore_lists: [
    { files: ["pyproject.toml"], keys: ["tool.pycln.exclude", "tool.pycln.extend_exclude"], syntax: "regex" },
  ],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
