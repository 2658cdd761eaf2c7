import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";
import { inputIfSilent } from "../shared/printed-text";
import { IS_WINDOWS } from "../../util/files";

const WRAPPER = IS_WINDOWS ? "gradlew.bat" : "gradlew";

export default {
  meta: {
    description: "Formats with the Spotless plugin of the project's Gradle build.",
    url: "https://github.com/diffplug/spotless",
    filetypes: ["java", "kotlin", "groovy", "scala"],
  },
  command: (_self, ctx) => findMarker(ctx.dirname, [WRAPPER])?.path ?? `./${WRAPPER}`,
  args: [
    "spotlessApply",
    "-PspotlessIdeHook=$FILENAME",
    "-PspotlessIdeHookUseStdIn",
    "-PspotlessIdeHookUseStdOut",
    "--no-configuration-cache",
    "--quiet",
  ],
  read_output: inputIfSilent,
  error_lines: ["^DID NOT CONVERGE"],
  root_markers: ["gradlew"],
  require_cwd: true,
  executes_code: true,
  changes: "content",
  auto: {},
} satisfies BuiltinFormatter;
