import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Indents XML with libxml2.",
    url: "https://gitlab.gnome.org/GNOME/libxml2",
    filetypes: ["xml", "svg", "xsd", "xslt"],
  },
  command: "xmllint",
  args: ["--format", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
