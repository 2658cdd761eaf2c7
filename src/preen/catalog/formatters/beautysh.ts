import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Indents Bash scripts.",
    url: "https://github.com/lovesegfault/beautysh",
    install: "pipx install beautysh",
    filetypes: ["sh", "bash", "zsh"],
  },
  command: "beautysh",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: { commands: ["beautysh"], flags: { values: ["-i", "--indent-size"] } },
} satisfies BuiltinFormatter;
