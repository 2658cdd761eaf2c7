import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Indents and wraps LaTeX.",
    url: "https://repo.or.cz/llf.git",
    filetypes: ["tex", "plaintex"],
  },
  command: "llf",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
