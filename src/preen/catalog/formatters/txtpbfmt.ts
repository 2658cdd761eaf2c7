import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats the text format of Protocol Buffers.",
    url: "https://github.com/protocolbuffers/txtpbfmt",
    filetypes: ["pbtxt"],
  },
  command: "txtpbfmt",
  args: ["-stdin_display_path", "$FILENAME"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
