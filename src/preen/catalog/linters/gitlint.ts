import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { GIT_PROGRAMS, naming } from "../shared/code-signs";

export default {
  meta: {
    description: "Checks the style of a commit message.",
    url: "https://jorisroovers.com/gitlint/",
    install: "pipx install gitlint",
    filetypes: ["gitcommit"],
  },
  command: "gitlint",
  // A config can make it print the codes alone.
  args: ["-vvv", "--staged", "--msg-filename", "$FILENAME"],
  // Given a file, it ignores its input.
  stdin: false,
  stream: "stderr",
  local_dirs: VIRTUALENV_BIN,
  root_markers: [".gitlint", ".git"],
  default_config: { flag: "--config", names: [".gitlint"] },
  // A config can name rules written in Python, or another repository to run git in.
  executes_code: [...naming([".gitlint"], "extra[-_]", "target%s*[=:]"), ...GIT_PROGRAMS],
  exit_codes: "any",
  positions: {},
  parser: fromPattern("^([%d-]+): (%w+) (.+)$", ["line", "code", "message"]),
} satisfies BuiltinLinter;
