import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Mends and indents HTML or XML.",
    url: "https://www.html-tidy.org/",
    filetypes: ["html", "xhtml", "xml"],
  },
  command: "tidy",
  args: (_self, { filetype }) => [
    "-quiet",
    "-utf8",
    "-indent",
    "--tidy-mark",
    "no",
    "--show-warnings",
    "no",
    ...(filetype === "xml" ? ["-xml"] : ["--show-body-only", "auto"]),
  ],
  // 1 means warnings.
  exit_codes: [0, 1],
  executes_code: false,
  changes: "content",
  side_effect_free: true,
} satisfies BuiltinFormatter;
