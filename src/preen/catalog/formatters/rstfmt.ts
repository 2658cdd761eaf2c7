import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats reStructuredText.",
    url: "https://github.com/dzhu/rstfmt",
    install: "pipx install rstfmt",
    filetypes: ["rst"],
  },
  command: "rstfmt",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
