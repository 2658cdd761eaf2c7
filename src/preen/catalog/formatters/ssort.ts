import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Orders Python statements so that each follows what it uses.",
    url: "https://github.com/bwhmather/ssort",
    install: "pipx install ssort",
    filetypes: ["python"],
  },
  command: "ssort",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  changes: "content",
  side_effect_free: true,
} satisfies BuiltinFormatter;
