import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Go and breaks its long lines.",
    url: "https://github.com/segmentio/golines",
    filetypes: ["go"],
  },
  command: "golines",
  root_markers: ["go.mod"],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
