import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Nim in one fixed style.",
    url: "https://github.com/arnetheduck/nph",
    filetypes: ["nim"],
  },
  command: "nph",
  args: ["-"],
  root_markers: [".nph.toml"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  ignore_lists: [{ files: [".nph.toml"], keys: ["exclude", "extend-exclude"], syntax: "regex" }],
} satisfies BuiltinFormatter;
