import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Finds words that are on a block list.",
    url: "https://github.com/PrincetonUniversity/blocklint",
    install: "pipx install blocklint",
    filetypes: ["*"],
  },
  command: "blocklint",
  args: ["--stdin", "--end-pos"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: [".blocklint", "setup.cfg", "tox.ini"],
  executes_code: false,
  positions: { unit: "codepoint", bom: "counted", end_inclusive: true },
  parser: fromPattern("^.-:(%d+):(%d+):?(%d*): (.+)$", ["line", "column", "end_column", "message"]),
} satisfies BuiltinLinter;
