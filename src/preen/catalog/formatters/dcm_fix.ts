import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Applies DCM's lint fixes to Dart.",
    url: "https://dcm.dev/docs/cli/formatting/fix/",
    filetypes: ["dart"],
  },
  command: "dcm",
  args: ["fix", "$FILENAME"],
  stdin: false,
  root_markers: ["analysis_options.yaml", "pubspec.yaml"],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
