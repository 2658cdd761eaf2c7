import type { BuiltinFormatter } from "../../model/formatter";
import { matches } from "../../text/lines";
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
  // 1 means that style issues remain, or that there are errors, which only its summary tells apart.
  exit_codes: [0, 1],
  read_output: (stdout, _input, written) => (matches(stdout, "Summary: [^\n]* error%(s%)") ? undefined : written),
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["miss_hit.cfg", ".miss_hit"],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
