import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Bicep.",
    url: "https://github.com/Azure/bicep",
    filetypes: ["bicep", "bicep-params"],
  },
  command: "bicep",
  args: ["format", "--stdout", "$FILENAME"],
  stdin: false,
  // It takes only a file, and prints the result.
  read_output: (stdout) => stdout,
  root_markers: ["bicepconfig.json"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
