import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Pkl, from version 0.30.",
    url: "https://pkl-lang.org/main/current/pkl-cli",
    filetypes: ["pkl"],
  },
  command: "pkl",
  args: ["format", "-"],
  // 11 means that the text changed.
  exit_codes: [0, 11],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
