import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Indents or compresses XML.",
    url: "https://github.com/pamoller/xmlformatter",
    install: "pipx install xmlformatter",
    filetypes: ["xml"],
  },
  command: "xmlformat",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
