import type { BuiltinFormatter } from "../../model/formatter";
import { emacsFormatter } from "../shared/emacs";

export default {
  meta: {
    description: "Indents Scheme as Emacs does.",
    url: "https://www.gnu.org/software/emacs/",
    filetypes: ["scheme"],
  },
  ...emacsFormatter("(scheme-mode) (setq indent-tabs-mode nil) (indent-region (point-min) (point-max))"),
} satisfies BuiltinFormatter;
