import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats HCL.",
    url: "https://github.com/hashicorp/hcl",
    filetypes: ["hcl"],
  },
  command: "hclfmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
