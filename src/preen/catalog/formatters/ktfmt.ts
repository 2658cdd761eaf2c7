import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Kotlin.",
    url: "https://github.com/facebook/ktfmt",
    filetypes: ["kotlin"],
  },
  command: "ktfmt",
  args: ["-"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
