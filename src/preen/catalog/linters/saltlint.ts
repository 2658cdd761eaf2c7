import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromFields } from "../../parsers/fields";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks Salt state files for good practice.",
    url: "https://github.com/warpnet/salt-lint",
    install: "pipx install salt-lint",
    filetypes: ["sls", "salt"],
  },
  command: "salt-lint",
  // Its rules can go by the path.
  args: ["--json", "./$RELATIVE_FILEPATH"],
  stdin: false,
  temp_file: true,
  real_path: true,
  exit_codes: [0, 2],
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "-c", names: [".salt-lint"] },
  // A config can name folders of rules written in Python.
  executes_code: [{ file: ".salt-lint", pattern: "rulesdir" }],
  positions: {},
  severities: { VERY_LOW: Severity.Hint },
  parser: fromFields({ line: "linenumber", severity: "severity", code: "id", message: "message" }),
  source: "salt-lint",
} satisfies BuiltinLinter;
