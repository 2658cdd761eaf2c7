import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Hurl files.",
    url: "https://hurl.dev/",
    filetypes: ["hurl"],
  },
  command: "hurlfmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
