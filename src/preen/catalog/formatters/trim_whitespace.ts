import type { BuiltinFormatter } from "../../model/formatter";

const SPACE = 32;
const TAB = 9;

// By bytes from the end: the pattern `%s+$` takes quadratic time on a long run of inner spaces.
function trimEnd(line: string): string {
  let end = line.length;
  while (end > 0 && (string.byte(line, end) === SPACE || string.byte(line, end) === TAB)) end--;
  return string.sub(line, 1, end);
}

export default {
  meta: {
    description: "Removes spaces and tabs at the ends of lines, without an external program.",
    url: "https://neovim.io/doc/user/change.html",
    filetypes: ["*"],
  },
  format: (_self, _ctx, lines, done) => {
    done(
      undefined,
      lines.map((line) => trimEnd(line)),
    );
  },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
