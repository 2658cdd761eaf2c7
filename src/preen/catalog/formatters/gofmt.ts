import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Go.",
    url: "https://pkg.go.dev/cmd/gofmt",
    filetypes: ["go"],
  },
  command: "gofmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
