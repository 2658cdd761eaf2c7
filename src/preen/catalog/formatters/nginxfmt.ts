import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Indents nginx configuration.",
    url: "https://github.com/slomkowski/nginx-config-formatter",
    install: "pipx install nginxfmt",
    filetypes: ["nginx"],
  },
  command: "nginxfmt",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
