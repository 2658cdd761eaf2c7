import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Gherkin feature files.",
    url: "https://github.com/ducminh-phan/reformat-gherkin",
    install: "pipx install reformat-gherkin",
    filetypes: ["cucumber"],
  },
  command: "reformat-gherkin",
  // For standard input, a syntax error is a traceback.
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config", names: [".reformat-gherkin.yaml"] },
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
