import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats PHP in Laravel's style or another preset.",
    url: "https://github.com/laravel/pint",
    filetypes: ["php"],
  },
  command: "pint",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: COMPOSER_BIN,
  root_markers: ["pint.json", "composer.json"],
  default_config: { flag: "--config", names: ["pint.json"] },
  // Its Blade rule runs the project's Prettier, and may be in a config that this one extends.
  executes_code: ["blade", '"extend"'].map((pattern) => ({ file: "pint.json", pattern })),
  changes: "content",
  auto: {
    commands: ["pint"],
    configs: ["pint.json"],
    packages: ["composer:laravel/pint"],
  },
  ignore_lists: [{ files: ["pint.json"], keys: ["exclude", "notName", "notPath"], syntax: "gitignore" }],
} satisfies BuiltinFormatter;
