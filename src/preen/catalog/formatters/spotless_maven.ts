import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";
import { IS_WINDOWS } from "../../util/files";
import { inputIfSilent } from "../shared/printed-text";

const COLOR_RESET = "\x1b[0m";
const WRAPPER = IS_WINDOWS ? "mvnw.cmd" : "mvnw";

/** Some builds of Maven reset the terminal's colours around their output, even into a pipe. */
function withoutColorResets(stdout: string): string {
  let text = stdout;
  while (vim.startswith(text, COLOR_RESET)) text = text.slice(COLOR_RESET.length);
  while (vim.endswith(text, COLOR_RESET)) text = text.slice(0, -COLOR_RESET.length);
  return text;
}

export default {
  meta: {
    description: "Formats with the Spotless plugin of the project's Maven build.",
    url: "https://github.com/diffplug/spotless",
    filetypes: ["java", "kotlin", "groovy", "scala"],
  },
  command: (_self, ctx) => findMarker(ctx.dirname, [WRAPPER])?.path ?? `./${WRAPPER}`,
  args: [
    "spotless:apply",
    "-DspotlessIdeHook=$FILENAME",
    "-DspotlessIdeHookUseStdIn",
    "-DspotlessIdeHookUseStdOut",
    "--quiet",
  ],
  read_output: (stdout, input) => inputIfSilent(withoutColorResets(stdout), input),
  root_markers: ["mvnw"],
  require_cwd: true,
  executes_code: true,
  changes: "content",
  auto: {},
} satisfies BuiltinFormatter;
