import type { BuiltinFormatter } from "../../model/formatter";
import { pathForEditorconfig } from "../shared/editorconfig-path";
import { ignoreFile } from "../shared/ignore-lists";
import { NODE_BIN } from "../shared/local-dirs";
import { withoutExtraNewline } from "../shared/printed-text";
import { nearestConfig } from "../shared/config-roots";
import { ownFolder } from "../shared/own-folder";

export default {
  meta: {
    description: "Formats KDL.",
    url: "https://github.com/hougesen/kdlfmt",
    install: "cargo install --locked kdlfmt",
    filetypes: ["kdl"],
  },
  command: "kdlfmt",
  args: ["format", "-"],
  real_path: pathForEditorconfig({ instead_of: "-", args: ["$FILENAME"] }),
  read_output: withoutExtraNewline,
  ignore_lists: [ignoreFile(".kdlfmtignore")],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", position: 1, names: ["kdlfmt.kdl"] },
  // Without a config, it looks for .editorconfig from where it runs.
  preferred_root: (self, ctx) => nearestConfig(self, ctx) ?? ownFolder(self, ctx),
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
