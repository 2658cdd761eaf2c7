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
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config", names: [".reformat-gherkin.yaml"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
