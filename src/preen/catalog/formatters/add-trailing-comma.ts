import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Adds trailing commas to Python calls and literals that span lines.",
    url: "https://github.com/asottile/add-trailing-comma",
    install: "pipx install add-trailing-comma",
    filetypes: ["python"],
  },
  command: "add-trailing-comma",
  args: ["-"],
  // 1 means that it changed the text.
  exit_codes: [0, 1],
  side_effect_free: true,
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
