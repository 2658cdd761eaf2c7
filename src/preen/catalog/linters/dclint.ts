import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";
import { namedBy } from "../shared/named-text";
import { naming, packageKey } from "../shared/code-signs";

export default {
  meta: {
    description: "Checks Docker Compose files.",
    url: "https://github.com/zavoloklom/docker-compose-linter",
    install: "npm install -g dclint",
    filetypes: ["yaml.docker-compose", "yaml"],
  },
  command: "dclint",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".dclintrc", ".dclintrc.*", "dclint.config.*"] },
  ignore_lists: [
    { files: [".dclintrc", ".dclintrc.json", ".dclintrc.yaml", ".dclintrc.yml"], keys: ["exclude"], syntax: "glob" },
  ],
  // Its config loader runs scripts, and follows `$import` to them.
  executes_code: [
    packageKey("dclint"),
    packageKey("cosmiconfig"),
    ...naming(["package.json"], "%$import"),
    ...naming(["package.yaml"], "cosmiconfig", "%$import"),
    "dclint.config.*",
    ".dclintrc.*js",
    ".dclintrc.ts",
    { file: ".dclintrc*", pattern: "%$import" },
    ".config",
  ],
  positions: {},
  // Its rules give column 1 for everything.
  parser: fromPattern(
    "^%s+(%d+):%d+%s+(%a+)%s+(.-)%s%s+(%S+)$",
    ["line", "severity", "message", "code"],
    namedBy('the image "(.-)"', 'port "(.-)"'),
  ),
} satisfies BuiltinLinter;
