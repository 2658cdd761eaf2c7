import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Dhall.",
    url: "https://dhall-lang.org/",
    filetypes: ["dhall"],
  },
  command: "dhall",
  args: ["format"],
  executes_code: false,
  // It drops comments in most places.
  changes: "content",
  side_effect_free: true,
} satisfies BuiltinFormatter;
