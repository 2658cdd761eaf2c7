import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats .http and .rest request files.",
    url: "https://github.com/mistweaverco/kulala-fmt",
    filetypes: ["http"],
  },
  command: "kulala-fmt",
  args: ["format", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: ["kulala-fmt.yaml"],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
