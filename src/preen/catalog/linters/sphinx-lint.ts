import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Finds markup mistakes in Sphinx's reStructuredText.",
    url: "https://github.com/sphinx-contrib/sphinx-lint",
    install: "pipx install sphinx-lint",
    filetypes: ["rst"],
  },
  command: "sphinx-lint",
  args: ["$FILENAME"],
  stdin: false,
  stream: "stderr",
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  positions: {},
  parser: fromPattern("^(.-):(%d+): (.+) %(([%w-]+)%)$", ["file", "line", "message", "code"]),
  auto: {
    commands: ["sphinx-lint"],
    flags: { values: ["-e", "--enable", "-d", "--disable", "--max-line-length"], excludes: ["-i", "--ignore"] },
  },
} satisfies BuiltinLinter;
