import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Android's Blueprint files.",
    url: "https://source.android.com/docs/setup/reference/androidbp",
    filetypes: ["bp"],
  },
  command: "bpfmt",
  args: ["-w", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
