import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Nushell scripts.",
    url: "https://github.com/nushell/nufmt",
    filetypes: ["nu"],
  },
  command: "nufmt",
  args: ["$FILENAME"],
  stdin: false,
  default_config: { flag: "--config", names: ["nufmt.nuon"] },
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
