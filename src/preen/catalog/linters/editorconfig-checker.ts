import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks that a file follows its .editorconfig.",
    url: "https://github.com/editorconfig-checker/editorconfig-checker",
    install: "go install github.com/editorconfig-checker/editorconfig-checker/v3/cmd/editorconfig-checker@latest",
    filetypes: ["*"],
  },
  command: "editorconfig-checker",
  // Where the flag exists, a config can choose another format.
  args: (_self, ctx) => [
    "-no-color",
    ...(contains(probe(ctx, ["-help"]), "-format") ? ["-format", "default"] : []),
    "$FILENAME",
  ],
  stdin: false,
  local_dirs: NODE_BIN,
  default_config: { flag: "-config", names: [".editorconfig-checker.json", ".ecrc"] },
  executes_code: false,
  positions: {},
  parser: fromPatterns([
    { pattern: "^\t(%d+)%-?(%d*): (.+)$", groups: ["line", "end_line", "message"] },
    { pattern: "^\t(%S.*)$", groups: ["message"] },
  ]),
} satisfies BuiltinLinter;
