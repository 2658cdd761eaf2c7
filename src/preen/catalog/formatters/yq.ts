import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Prints YAML in block style with Mike Farah's yq.",
    url: "https://github.com/mikefarah/yq",
    filetypes: ["yaml"],
  },
  command: "yq",
  args: ["-P", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
