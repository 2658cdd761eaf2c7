import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Go by stricter rules than gofmt.",
    url: "https://github.com/mvdan/gofumpt",
    filetypes: ["go"],
  },
  command: "gofumpt",
  root_markers: ["go.mod"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
