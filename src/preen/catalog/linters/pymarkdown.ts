import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import formatter from "../formatters/pymarkdownlnt";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks Markdown for style and structure.",
    url: "https://github.com/jackdewinter/pymarkdown",
    install: "pipx install pymarkdownlnt",
    filetypes: ["markdown"],
  },
  ...sameProgramAs(formatter),
  command: "pymarkdown",
  args: ["scan", "$FILENAME"],
  flags: {
    global: ["-d", "--disable-rules", "--enable-rules", "--enable-extensions", "--config", "--set", "--add-plugin"],
  },
  stdin: false,
  temp_file: true,
  real_path: true,
  positions: { unit: "codepoint" },
  parser: fromPattern("^(.-):(%d+):(%d+): (%u+%d+): (.+) %([%w,-]+%)$", ["file", "line", "column", "code", "message"]),
  auto: {
    job: "lint",
    commands: ["pymarkdown scan"],
    hooks: ["pymarkdown"],
    flags: { values: ["-d", "--disable-rules", "--enable-rules"], files: ["--config"] },
  },
} satisfies BuiltinLinter;
