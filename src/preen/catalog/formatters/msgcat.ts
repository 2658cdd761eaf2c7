import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Rewraps a gettext translation as the other gettext tools write it.",
    url: "https://www.gnu.org/software/gettext/",
    filetypes: ["po"],
  },
  command: "msgcat",
  // Without `--force-po` it prints nothing for a file that has only a header.
  args: ["--force-po", "-"],
  executes_code: false,
  changes: "content",
  side_effect_free: true,
} satisfies BuiltinFormatter;
