import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { inputIfSilent } from "../shared/printed-text";
import { ignoreFile } from "../shared/ignore-lists";
import { muting } from "../shared/muted-settings";

export default {
  meta: {
    description: "Applies Stylelint's fixes.",
    url: "https://stylelint.io",
    install: "npm install -g stylelint",
    filetypes: ["css", "scss", "less", "sass"],
  },
  command: "stylelint",
  args: ["--stdin", "--stdin-filename", "$FILENAME", "--fix"],
  in_place_flags: { "--stdin": [], "--stdin-filename": [] },
  // 2 means that problems remain.
  exit_codes: [0, 2],
  // It prints nothing for an ignored file.
  read_output: inputIfSilent,
  local_dirs: NODE_BIN,
  root_markers: ["package.json"],
  default_config: {
    flag: "--config",
    names: [".stylelintrc*", "stylelint.config.*", { file: "package.json", pattern: '"stylelint"%s*:%s*{' }],
  },
  ignore_lists: [ignoreFile(".stylelintignore", "--ignore-path", "-i")],
  muted_settings: muting([".stylelintrc*", "stylelint.config.*"], "%f[%w_-](cache[\"']?%s*:%s*)true", "%1false"),
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
