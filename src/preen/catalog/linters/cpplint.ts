import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Checks C++ against Google's style guide.",
    url: "https://github.com/cpplint/cpplint",
    install: "pipx install cpplint",
    filetypes: ["cpp", "c"],
  },
  command: "cpplint",
  args: ["$FILENAME"],
  stdin: false,
  stream: "stderr",
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["CPPLINT.cfg"],
  executes_code: false,
  positions: {},
  parser: fromPattern(
    "^(.-):(%d+):%s+(.-)%s+%[(%S+)%] %[%d%]$",
    ["file", "line", "message", "code"],
    namedBy("the C type (%w+)$"),
  ),
  auto: { commands: ["cpplint"], configs: ["CPPLINT.cfg"] },
} satisfies BuiltinLinter;
