import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Mojo.",
    url: "https://docs.modular.com/mojo/cli/format/",
    install: "pipx install mojo",
    filetypes: ["mojo"],
  },
  command: "mojo",
  args: ["format", "-q", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
