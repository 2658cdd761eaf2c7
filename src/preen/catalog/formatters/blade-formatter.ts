import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { ignoreFile } from "../shared/ignore-lists";

export default {
  meta: {
    description: "Formats Laravel's Blade templates.",
    url: "https://github.com/shufo/blade-formatter",
    install: "npm install -g blade-formatter",
    filetypes: ["blade"],
  },
  command: "blade-formatter",
  args: ["--stdin"],
  local_dirs: NODE_BIN,
  root_markers: [".bladeformatterrc.json", ".bladeformatterrc", "composer.json", "composer.lock"],
  default_config: { flag: "--config", names: [".bladeformatterrc.json", ".bladeformatterrc"] },
  ignore_lists: [ignoreFile(".bladeignore", "--ignore-path")],
  // Sorting classes loads Tailwind's config, which is JavaScript.
  executes_code: [
    "tailwind.config.*",
    { file: ".bladeformatterrc*", pattern: "[Tt]ailwind" },
    { file: ".config/*bladeformatterrc*", pattern: "[Tt]ailwind" },
  ],
  changes: "layout",
} satisfies BuiltinFormatter;
