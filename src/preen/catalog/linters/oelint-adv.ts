import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks BitBake recipes against the OpenEmbedded style guide.",
    url: "https://github.com/priv-kweihmann/oelint-adv",
    install: "pipx install oelint-adv",
    filetypes: ["bitbake"],
  },
  command: "oelint-adv",
  args: ["--quiet", "--messageformat={path}:{line}:{severity}:{id}:{msg}", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  local_dirs: VIRTUALENV_BIN,
  root_markers: [".oelint.cfg"],
  // A config can name folders of rules written in Python.
  executes_code: [".oelint.cfg"],
  positions: {},
  parser: fromPattern("^(.-):(%d+):(%l+):([^:]+):(.+)$", ["file", "line", "severity", "code", "message"]),
} satisfies BuiltinLinter;
