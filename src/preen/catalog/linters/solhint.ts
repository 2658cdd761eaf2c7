import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";
import { ignoreFile } from "../shared/ignore-lists";

export default {
  meta: {
    description: "Checks Solidity for security and style problems.",
    url: "https://protofire.github.io/solhint/",
    install: "npm install -g solhint",
    filetypes: ["solidity"],
  },
  command: "solhint",
  args: ["stdin"],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".solhint.json", ".solhintrc*", "solhint.config.js"] },
  ignore_lists: [
    ignoreFile(".solhintignore", "--ignore-path"),
    { files: [".solhint.json"], keys: ["excludedFiles"], syntax: "gitignore" },
  ],
  // A config can name plugins.
  executes_code: true,
  positions: { unit: "utf16", bom: "counted" },
  parser: fromPatterns([
    {
      pattern: "^%s+(%d+):(%d+)%s+(error)%s+(Parse error: .+)$",
      groups: ["line", "column", "severity", "message"],
      refine: (finding) => ({ ...finding, positions: { base: 0 } }),
    },
    { pattern: "^%s+(%d+):(%d+)%s+(%a+)%s+(.-)%s%s+(%S+)$", groups: ["line", "column", "severity", "message", "code"] },
  ]),
  auto: {
    commands: ["solhint"],
    configs: [".solhint.json"],
    packages: ["npm:solhint"],
    flags: { files: ["-c", "--config"] },
  },
} satisfies BuiltinLinter;
