import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Packer templates.",
    url: "https://developer.hashicorp.com/packer/docs/commands/fmt",
    filetypes: ["hcl"],
  },
  command: "packer",
  args: ["fmt", "-"],
  // Otherwise each run may ask HashiCorp for a newer version.
  env: { CHECKPOINT_DISABLE: "1" },
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
