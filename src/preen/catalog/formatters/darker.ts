import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats only the Python lines that changed since the last commit.",
    url: "https://github.com/akaihola/darker",
    filetypes: ["python"],
  },
  command: "darker",
  args: ["--quiet", "--no-color", "--stdout", "--stdin-filename", "$FILENAME"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: { flag: "--config", names: [{ file: "pyproject.toml", pattern: "%[tool%.darker[%].]" }] },
  // Old versions run the commands that `lint` lists.
  executes_code: [{ file: "pyproject.toml", pattern: "%[tool%.darker%].-\n%s*lint%s*=" }],
  changes: "content",
} satisfies BuiltinFormatter;
