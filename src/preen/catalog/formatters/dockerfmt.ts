import type { BuiltinFormatter } from "../../model/formatter";
import { matches, splitText } from "../../text/lines";
import { NODE_BIN } from "../shared/local-dirs";
import { pathForEditorconfig } from "../shared/editorconfig-path";

/** dockerfmt drops a line whose instruction it does not know, so a typing error would cost the line. */
function unlessLinesAreLost(stdout: string, input: string): string | undefined {
  const output = stdout.toUpperCase();
  for (const line of splitText(input.toUpperCase())) {
    const [word] = string.match(line, "^%s*(%a+)");
    // MAINTAINER is rewritten as a LABEL.
    if (word !== undefined && word !== "MAINTAINER" && !matches(output, `%f[%a]${word}%f[%A]`)) return undefined;
  }
  return stdout;
}

export default {
  meta: {
    description: "Formats Dockerfiles and the shell commands in them.",
    url: "https://github.com/reteps/dockerfmt",
    install: "npm install -g @reteps/dockerfmt",
    filetypes: ["dockerfile"],
  },
  command: "dockerfmt",
  args: ["--newline"],
  read_output: unlessLinesAreLost,
  local_dirs: NODE_BIN,
  real_path: pathForEditorconfig({ instead_of: "--newline", args: ["--newline", "$FILENAME"] }),
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
