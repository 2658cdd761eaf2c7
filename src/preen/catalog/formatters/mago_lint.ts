import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";
import { naming } from "../shared/code-signs";

export default {
  meta: {
    description: "Applies the safe fixes of Mago's PHP linter, then formats.",
    url: "https://github.com/carthage-software/mago",
    filetypes: ["php"],
  },
  command: "mago",
  args: ["lint", "--fix", "--format-after-fix", "$FILENAME"],
  stdin: false,
  local_dirs: COMPOSER_BIN,
  default_config: { flag: "--config", names: ["mago.toml", "mago.yaml", "mago.yml", "mago.json", "mago.dist.*"] },
  flags: { global: ["--workspace", "--php-version", "--threads", "--colors"] },
  // A config, or one that it extends, can name commands to start as extensions.
  executes_code: naming(["mago.*"], "hosts", "extends"),
  changes: "content",
} satisfies BuiltinFormatter;
