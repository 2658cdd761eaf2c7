import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Applies the fixes of the project's ast-grep rules.",
    url: "https://ast-grep.github.io/",
    install: "npm install -g @ast-grep/cli",
    filetypes: ["*"],
  },
  command: "ast-grep",
  args: ["scan", "--update-all", "$FILENAME"],
  stdin: false,
  // A rule of severity error that has no fix also ends in 1.
  exit_codes: [0, 1, 5],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", position: 1, names: ["sgconfig.yml", "sgconfig.yaml"] },
  // A custom language is a shared library that the config names.
  executes_code: [
    { file: "sgconfig.yml", pattern: "libraryPath" },
    { file: "sgconfig.yaml", pattern: "libraryPath" },
  ],
  changes: "content",
} satisfies BuiltinFormatter;
