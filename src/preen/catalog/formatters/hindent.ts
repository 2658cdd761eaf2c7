import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Haskell.",
    url: "https://github.com/mihaimaruseac/hindent",
    filetypes: ["haskell"],
  },
  command: "hindent",
  args: ["$FILENAME"],
  stdin: false,
  root_markers: [".hindent.yaml"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
