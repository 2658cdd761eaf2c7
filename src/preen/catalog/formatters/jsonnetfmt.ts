import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Jsonnet.",
    url: "https://github.com/google/go-jsonnet/tree/master/cmd/jsonnetfmt",
    filetypes: ["jsonnet"],
  },
  command: "jsonnetfmt",
  args: ["-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
