import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Java in Palantir's variant of the Google style.",
    url: "https://github.com/palantir/palantir-java-format",
    filetypes: ["java"],
  },
  command: "palantir-java-format",
  args: ["--palantir", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
