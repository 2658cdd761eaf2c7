import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats PHP with the Mago toolchain.",
    url: "https://github.com/carthage-software/mago",
    filetypes: ["php"],
  },
  command: "mago",
  args: ["format", "--stdin-input"],
  local_dirs: COMPOSER_BIN,
  default_config: { flag: "--config", names: ["mago.toml", "mago.yaml", "mago.yml", "mago.json", "mago.dist.*"] },
  flags: { global: ["--workspace", "--php-version", "--threads", "--colors"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
