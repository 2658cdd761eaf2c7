import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Runs the formatters that a project's trunk.yaml enables, and downloads those it lacks.",
    url: "https://docs.trunk.io/code-quality/overview/linters/run-linters",
    filetypes: ["*"],
  },
  command: "trunk",
  args: ["fmt", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: [".trunk/trunk.yaml"],
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
