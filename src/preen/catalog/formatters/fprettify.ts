import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats modern Fortran.",
    url: "https://github.com/fortran-lang/fprettify",
    install: "pipx install fprettify",
    filetypes: ["fortran"],
  },
  command: "fprettify",
  args: ["--silent", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config-file", names: [".fprettify.rc"] },
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
