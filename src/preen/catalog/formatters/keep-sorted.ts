import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Sorts the lines between keep-sorted markers.",
    url: "https://github.com/google/keep-sorted",
    filetypes: ["*"],
  },
  command: "keep-sorted",
  args: ["-"],
  // 1 comes with the sorted text when a block has a warning.
  exit_codes: [0, 1],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
