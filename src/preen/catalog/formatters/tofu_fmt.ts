import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats OpenTofu files in the canonical style.",
    url: "https://opentofu.org/docs/cli/commands/fmt/",
    filetypes: ["terraform", "terraform-vars", "opentofu", "opentofu-vars"],
  },
  command: "tofu",
  args: ["fmt", "-"],
  flags: { global: ["-chdir"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: { commands: ["tofu fmt"], hooks: ["tofu_fmt"] },
} satisfies BuiltinFormatter;
