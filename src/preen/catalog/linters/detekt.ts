import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { configArgs } from "../shared/found-config";

const CONFIG_NAMES = ["detekt.yml", "config/detekt/detekt.yml"];

export default {
  meta: {
    description: "Finds code smells in Kotlin.",
    url: "https://detekt.dev/",
    filetypes: ["kotlin"],
  },
  command: "detekt",
  args: ["--input", "$FILENAME"],
  // It looks for no config by itself. One that is not complete is meant to add to the defaults.
  added_args: (_self, ctx) => {
    const config = configArgs(ctx, "--config", CONFIG_NAMES);
    return config.length === 0 ? [] : [...config, "--build-upon-default-config"];
  },
  flags: { aliases: { c: "config" } },
  stdin: false,
  default_config: { flag: "--config", names: CONFIG_NAMES },
  executes_code: false,
  exit_codes: [0, 2],
  positions: { unit: "utf16" },
  parser: fromPatterns([
    // From version 2.
    {
      pattern: "^([ewi]): (.-):(%d+):(%d+) (.+) %[(%S+)%]$",
      groups: ["severity", "file", "line", "column", "message", "code"],
    },
    { pattern: "^(.-):(%d+):(%d+): (.+) %[(%S+)%]$", groups: ["file", "line", "column", "message", "code"] },
  ]),
  auto: { commands: ["detekt"], configs: CONFIG_NAMES },
} satisfies BuiltinLinter;
