import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Java in Google's style.",
    url: "https://github.com/google/google-java-format",
    filetypes: ["java"],
  },
  command: "google-java-format",
  args: ["-"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
