import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { commaSeparated } from "../shared/ignore-lists";

function excludedNames(config: string): string[] {
  return commaSeparated(string.match(`\n${config}`, "\n%s*exclude%s*[=:]%s*%[?([^]\n]*)")[0] ?? "");
}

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
  ignore_lists: [{ files: [".fprettify.rc"], read: excludedNames, syntax: "fnmatch-name" }],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
