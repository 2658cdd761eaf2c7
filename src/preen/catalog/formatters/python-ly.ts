import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats LilyPond scores.",
    url: "https://github.com/frescobaldi/python-ly",
    install: "pipx install python-ly",
    filetypes: ["lilypond"],
  },
  command: "ly",
  // By default it leaves a backup, and expands `*` and `?` in the output's name.
  args: ["-d", "backup-suffix=", "-d", "replace-pattern=false", "reformat", "$FILENAME", "-o", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
