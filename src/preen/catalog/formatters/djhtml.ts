import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Indents Django and Jinja templates, and changes nothing else.",
    url: "https://github.com/rtts/djhtml",
    install: "pipx install djhtml",
    filetypes: ["htmldjango", "jinja"],
  },
  command: "djhtml",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: { commands: ["djhtml"], flags: { values: ["-t", "--tabwidth", "-b", "--extra-block"] } },
} satisfies BuiltinFormatter;
