import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats PureScript.",
    url: "https://github.com/natefaubion/purescript-tidy",
    install: "npm install -g purs-tidy",
    filetypes: ["purescript"],
  },
  command: "purs-tidy",
  args: ["format"],
  local_dirs: NODE_BIN,
  root_markers: [".tidyrc.json"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
