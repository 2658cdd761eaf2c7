import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Terraform files in the canonical style.",
    url: "https://developer.hashicorp.com/terraform/cli/commands/fmt",
    filetypes: ["terraform", "terraform-vars"],
  },
  command: "terraform",
  args: ["fmt", "-no-color", "-"],
  // Otherwise each run may ask HashiCorp for a newer version.
  env: { CHECKPOINT_DISABLE: "1" },
  flags: { global: ["-chdir"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: { standard: true, commands: ["terraform fmt"], hooks: ["terraform_fmt", "terraform-fmt", "terraform"] },
} satisfies BuiltinFormatter;
