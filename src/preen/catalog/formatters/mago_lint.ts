import type { BuiltinFormatter } from "../../model/formatter";
import { magoExclusions, magoProgram } from "../shared/mago";
import { naming } from "../shared/code-signs";

export default {
  meta: {
    description: "Applies the safe fixes of Mago's PHP linter, then formats.",
    url: "https://github.com/carthage-software/mago",
    install: "cargo install --locked mago",
    filetypes: ["php"],
  },
  ...magoProgram,
  args: ["lint", "--fix", "--format-after-fix", "$FILENAME"],
  stdin: false,
  ignore_lists: magoExclusions("linter"),
  // A config, or one that it extends, can name commands to start as extensions.
  executes_code: naming(["mago.*"], "hosts", "extends"),
  changes: "content",
} satisfies BuiltinFormatter;
