import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Makefiles.",
    url: "https://github.com/EbodShojaei/bake",
    install: "pipx install mbake",
    filetypes: ["make"],
  },
  command: "mbake",
  args: ["format", "--stdin"],
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config", position: 1, names: [".bake.toml"] },
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
