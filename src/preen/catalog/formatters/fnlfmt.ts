import type { BuiltinFormatter } from "../../model/formatter";
import { withoutExtraNewline } from "../shared/printed-text";

export default {
  meta: {
    description: "Formats Fennel.",
    url: "https://git.sr.ht/~technomancy/fnlfmt",
    filetypes: ["fennel"],
  },
  command: "fnlfmt",
  args: ["-"],
  read_output: withoutExtraNewline,
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
