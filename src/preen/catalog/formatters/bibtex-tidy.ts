import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Aligns and tidies BibTeX entries.",
    url: "https://github.com/FlamingTempura/bibtex-tidy",
    install: "npm install -g bibtex-tidy",
    filetypes: ["bib"],
  },
  command: "bibtex-tidy",
  args: ["--quiet"],
  local_dirs: NODE_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
