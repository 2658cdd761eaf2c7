import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Adds Optional to the types of Python arguments that default to None.",
    url: "https://auto-optional.daanluttik.nl/",
    install: "pipx install auto-optional",
    filetypes: ["python"],
  },
  command: "auto-optional",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
