import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Rewrites Python to the syntax of newer versions.",
    url: "https://github.com/asottile/pyupgrade",
    install: "pipx install pyupgrade",
    filetypes: ["python"],
  },
  command: "pyupgrade",
  args: ["--exit-zero-even-if-changed", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
