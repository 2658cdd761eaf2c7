import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Liquidsoap scripts.",
    url: "https://github.com/savonet/liquidsoap-prettier",
    filetypes: ["liquidsoap"],
  },
  command: "liquidsoap-prettier",
  args: ["-w", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  // Prettier's configs can be JavaScript and can name plugins.
  executes_code: true,
  changes: "layout",
} satisfies BuiltinFormatter;
