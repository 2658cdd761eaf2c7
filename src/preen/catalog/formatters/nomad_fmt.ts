import type { BuiltinFormatter } from "../../model/formatter";
import { withoutExtraNewline } from "../shared/printed-text";

export default {
  meta: {
    description: "Formats Nomad job and agent files.",
    url: "https://developer.hashicorp.com/nomad/docs/commands/fmt",
    filetypes: ["hcl"],
  },
  command: "nomad",
  args: ["fmt", "-"],
  read_output: withoutExtraNewline,
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
