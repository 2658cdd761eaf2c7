import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Delphi.",
    url: "https://github.com/integrated-application-development/pasfmt",
    filetypes: ["pascal"],
  },
  command: "pasfmt",
  default_config: { flag: "--config-file", names: ["pasfmt.toml"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
