import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks systemd unit files for errors and weak security settings.",
    url: "https://github.com/priv-kweihmann/systemdlint",
    install: "pipx install systemdlint",
    filetypes: ["systemd"],
  },
  command: "systemdlint",
  args: ["--messageformat={path}:{line}:{severity}:{id}:{msg}", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  positions: {},
  parser: fromPattern("^(.-):(%d+):(%l+):([^:]+):(.+)$", ["file", "line", "severity", "code", "message"]),
} satisfies BuiltinLinter;
