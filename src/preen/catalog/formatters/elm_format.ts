import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Elm.",
    url: "https://github.com/avh4/elm-format",
    install: "npm install -g elm-format",
    filetypes: ["elm"],
  },
  command: "elm-format",
  args: ["--stdin"],
  local_dirs: NODE_BIN,
  root_markers: ["elm.json"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
  auto: { standard: true, manifests: ["elm.json"], commands: ["elm-format"] },
} satisfies BuiltinFormatter;
