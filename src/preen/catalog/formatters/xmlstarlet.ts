import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Indents XML.",
    url: "https://xmlstar.sourceforge.net/",
    filetypes: ["xml", "svg", "xsd", "xslt"],
  },
  command: "xmlstarlet",
  args: ["format", "--indent-spaces", "2", "-"],
  flags: { global: ["-q", "--quiet"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
