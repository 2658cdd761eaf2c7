import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Terragrunt's HCL files.",
    url: "https://github.com/gruntwork-io/terragrunt",
    filetypes: ["hcl"],
  },
  command: "terragrunt",
  args: ["hcl", "fmt", "--file", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
