import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats GN build files.",
    url: "https://gn.googlesource.com/gn/",
    filetypes: ["gn"],
  },
  command: "gn",
  args: ["format", "--stdin"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
