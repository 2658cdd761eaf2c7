import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";
import { inputIfSilent } from "../shared/printed-text";
import { IS_WINDOWS } from "../../util/files";

const WRAPPER = IS_WINDOWS ? "mvnw.cmd" : "mvnw";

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
  read_output: inputIfSilent,
  root_markers: ["mvnw"],
  require_cwd: true,
  executes_code: true,
  changes: "content",
  auto: {},
} satisfies BuiltinFormatter;
