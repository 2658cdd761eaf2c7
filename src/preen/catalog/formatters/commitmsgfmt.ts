import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Wraps commit messages, sparing lists, code and trailers.",
    url: "https://gitlab.com/mkjeldsen/commitmsgfmt",
    filetypes: ["gitcommit"],
  },
  command: "commitmsgfmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
