import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats and sorts a changelog in the Keep a Changelog form.",
    url: "https://github.com/mdwint/ocdc",
    install: "pipx install ocdc",
    filetypes: ["markdown"],
  },
  command: "ocdc",
  args: ["--path", "-"],
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
