import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { ignoreFile } from "../shared/ignore-lists";
import { withoutExtraNewline } from "../shared/printed-text";
import { extensionOf } from "../../util/paths";

export default {
  meta: {
    description: "Corrects spacing and punctuation between CJK and Latin text.",
    url: "https://github.com/huacnlee/autocorrect",
    install: "npm install -g autocorrect-node",
    filetypes: ["markdown", "text"],
  },
  command: "autocorrect",
  args: ["--stdin"],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".autocorrectrc"] },
  ignore_lists: [ignoreFile(".autocorrectignore")],
  // It takes standard input for Markdown, and so would put spaces into the names in code.
  real_path: (_self, { filename }) =>
    extensionOf(filename) === "" ? undefined : { instead_of: "--stdin", args: ["--quiet", "$FILENAME"] },
  read_output: withoutExtraNewline,
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
