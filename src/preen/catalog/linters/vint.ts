import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromFields } from "../../parsers/fields";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks Vim script for errors and style.",
    url: "https://github.com/Vimjas/vint",
    install: "pipx install --preinstall 'setuptools<81' vim-vint",
    filetypes: ["vim"],
  },
  command: "vint",
  args: ["--enable-neovim", "--style-problem", "--json", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  root_markers: [".vintrc.yaml", ".vintrc.yml", ".vintrc"],
  executes_code: false,
  positions: { unit: "byte" },
  severities: { style_problem: Severity.Hint },
  parser: fromFields({
    file: "file_path",
    line: "line_number",
    column: "column_number",
    severity: "severity",
    code: "policy_name",
    message: "description",
  }),
  auto: { commands: ["vint"], configs: [".vintrc", ".vintrc.*"] },
} satisfies BuiltinLinter;
