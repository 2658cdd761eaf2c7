import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Rego policies.",
    url: "https://www.openpolicyagent.org/docs/latest/cli/#opa-fmt",
    install: "go install github.com/open-policy-agent/opa@latest",
    filetypes: ["rego"],
  },
  command: "opa",
  args: ["fmt"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
