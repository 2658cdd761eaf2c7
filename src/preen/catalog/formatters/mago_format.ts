import type { BuiltinFormatter } from "../../model/formatter";
import { magoExclusions, magoProgram } from "../shared/mago";

export default {
  meta: {
    description: "Formats PHP with the Mago toolchain.",
    url: "https://github.com/carthage-software/mago",
    install: "cargo install --locked mago",
    filetypes: ["php"],
  },
  ...magoProgram,
  args: ["format", "--stdin-input"],
  ignore_lists: magoExclusions("formatter"),
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
