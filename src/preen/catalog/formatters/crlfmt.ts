import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Go in CockroachDB's style.",
    url: "https://github.com/cockroachdb/crlfmt",
    filetypes: ["go"],
  },
  command: "crlfmt",
  args: ["-w", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
