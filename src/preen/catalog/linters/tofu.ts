import type { BuiltinLinter } from "../../model/linter";
import terraform from "./terraform_validate";

export default {
  ...terraform,
  meta: {
    description: "Checks that the file's OpenTofu module is valid and consistent.",
    url: "https://opentofu.org/docs/cli/commands/validate/",
    filetypes: ["terraform", "opentofu"],
  },
  command: "tofu",
  source: "tofu validate",
  flags: { global: ["-chdir"] },
} satisfies BuiltinLinter;
