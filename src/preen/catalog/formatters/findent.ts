import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Indents Fortran.",
    url: "https://github.com/wvermin/findent",
    filetypes: ["fortran"],
  },
  command: "findent",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
