import type { BuiltinFormatter } from "../../model/formatter";
import linter from "../linters/protolint";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Applies the fixes of the protolint linter.",
    url: "https://github.com/yoheimuta/protolint",
    install: "pipx install protolint-bin",
    filetypes: ["proto"],
  },
  ...sameProgramAs(linter),
  args: ["lint", "-fix", "$FILENAME"],
  stdin: false,
  // It renames a file whose name is not in lower snake case.
  tmpfile_format: "preen_$RANDOM.proto",
  // 1 means that problems remain.
  exit_codes: [0, 1],
  changes: "content",
} satisfies BuiltinFormatter;
