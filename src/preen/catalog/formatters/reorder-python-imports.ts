import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Sorts Python imports and puts each on a line of its own.",
    url: "https://github.com/asottile/reorder-python-imports",
    install: "pipx install reorder-python-imports",
    filetypes: ["python"],
  },
  command: "reorder-python-imports",
  args: ["--exit-zero-even-if-changed", "-"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml", "setup.cfg", "setup.py"],
  executes_code: false,
  changes: "content",
  auto: {
    job: "imports",
    commands: ["reorder-python-imports"],
    flags: { values: ["--application-directories", "--add-import"] },
  },
} satisfies BuiltinFormatter;
