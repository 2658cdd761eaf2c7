import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats R with formatR.",
    url: "https://github.com/yihui/formatR",
    filetypes: ["r"],
  },
  command: "R",
  args: ["--no-echo", "--no-restore", "--no-save", "-e", "formatR::tidy_source(file('stdin'))"],
  root_markers: [".Rprofile", "DESCRIPTION"],
  // R runs the .Rprofile of the folder it starts in.
  executes_code: true,
  // It prints the parsed code, in which numbers and escapes may be spelled otherwise.
  changes: "content",
} satisfies BuiltinFormatter;
