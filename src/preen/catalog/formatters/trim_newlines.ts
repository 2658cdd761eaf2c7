import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Removes empty lines at the end of the file, without an external program.",
    url: "https://neovim.io/doc/user/change.html",
    filetypes: ["*"],
  },
  format: (_self, _ctx, lines, done) => {
    let count = lines.length;
    while (count > 1 && lines[count - 1] === "") count--;
    done(undefined, lines.slice(0, count));
  },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
