import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Sorts Go imports into groups, and formats the file.",
    url: "https://github.com/incu6us/goimports-reviser",
    install: "go install github.com/incu6us/goimports-reviser/v3@latest",
    filetypes: ["go"],
  },
  command: "goimports-reviser",
  args: ["-format", "$FILENAME"],
  stdin: false,
  root_markers: ["go.mod"],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
