import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Crystal.",
    url: "https://crystal-lang.org/",
    filetypes: ["crystal"],
  },
  command: "crystal",
  args: ["tool", "format", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
