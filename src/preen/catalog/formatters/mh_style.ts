import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Fixes the style of MATLAB and Octave code.",
    url: "https://github.com/florianschanda/miss_hit",
    install: "pipx install miss-hit",
    filetypes: ["matlab", "octave"],
  },
  command: "mh_style",
  args: ["--fix", "$FILENAME"],
  stdin: false,
  exit_codes: [0, 1],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["miss_hit.cfg", ".miss_hit"],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
