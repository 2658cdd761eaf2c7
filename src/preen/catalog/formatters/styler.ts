import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats R in the tidyverse style.",
    url: "https://github.com/r-lib/styler",
    filetypes: ["r", "rmd", "quarto", "rnoweb"],
  },
  command: "R",
  // The file name is an argument, so that R never reads it as code.
  args: [
    "--no-echo",
    "--no-restore",
    "--no-save",
    "-e",
    "styler::style_file(commandArgs(TRUE))",
    "--args",
    "$FILENAME",
  ],
  stdin: false,
  // For a syntax error it only warns.
  error_lines: ["^! ", "^When processing "],
  root_markers: [".Rprofile", "DESCRIPTION"],
  // R runs the .Rprofile of the folder it starts in.
  executes_code: true,
  changes: "layout",
} satisfies BuiltinFormatter;
