import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Groups and sorts Go imports.",
    url: "https://github.com/daixiang0/gci",
    filetypes: ["go"],
  },
  command: "gci",
  args: ["write", "--skip-generated", "--skip-vendor", "$FILENAME"],
  stdin: false,
  root_markers: ["go.mod"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
