import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Puts spaces between CJK characters and Latin letters or digits.",
    url: "https://github.com/vinta/pangu.py",
    install: "pipx install pangu",
    filetypes: ["markdown", "text"],
  },
  command: "pangu",
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
