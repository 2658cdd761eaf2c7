import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Reduces each run of empty lines to one, without an external program.",
    url: "https://neovim.io/doc/user/change.html",
    filetypes: ["*"],
  },
  format: (_self, _ctx, lines, done) => {
    done(
      undefined,
      lines.filter((line, index) => line !== "" || lines[index - 1] !== ""),
    );
  },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
