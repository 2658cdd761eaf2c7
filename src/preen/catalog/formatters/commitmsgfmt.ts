import type { BuiltinFormatter } from "../../model/formatter";
import { ownFolder } from "../shared/own-folder";

export default {
  meta: {
    description: "Wraps commit messages, sparing lists, code and trailers.",
    url: "https://gitlab.com/mkjeldsen/commitmsgfmt",
    filetypes: ["gitcommit"],
  },
  command: "commitmsgfmt",
  // It asks git for the repository's comment character.
  cwd: ownFolder,
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
