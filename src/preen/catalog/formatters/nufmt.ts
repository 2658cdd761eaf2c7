import type { BuiltinFormatter } from "../../model/formatter";
import { stringsAt } from "../shared/ignore-lists";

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
  ignore_lists: [{ files: ["nufmt.nuon"], read: stringsAt(['exclude"?%s*:%s*(%b[])']), syntax: "gitignore" }],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
