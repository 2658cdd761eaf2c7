import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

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
  stdin: false,
  real_path: true,
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml", "setup.cfg"],
  allow_empty_output: true,
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
