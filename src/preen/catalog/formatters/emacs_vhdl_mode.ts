import type { BuiltinFormatter } from "../../model/formatter";
import { emacsFormatter } from "../shared/emacs";

export default {
  meta: {
    description: "Indents and aligns VHDL as Emacs does.",
    url: "https://www.gnu.org/software/emacs/manual/html_mono/vhdl-mode.html",
    filetypes: ["vhdl"],
  },
  ...emacsFormatter("(vhdl-mode) (vhdl-beautify-region (point-min) (point-max))"),
  // It can loop without end.
  timeout_ms: 30000,
} satisfies BuiltinFormatter;
