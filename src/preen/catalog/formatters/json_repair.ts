import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Repairs broken JSON and formats it.",
    url: "https://github.com/mangiucugna/json_repair",
    install: "pipx install json-repair",
    filetypes: ["json"],
  },
  command: "json_repair",
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
