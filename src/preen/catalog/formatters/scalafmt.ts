import type { BuiltinFormatter } from "../../model/formatter";
import { stringsAt } from "../shared/ignore-lists";

/** A pattern is for the whole path, so only one that may start anywhere is known to hold from the config's folder. */
function globOf(pattern: string): string[] {
  const [rest] = string.match(pattern, "^glob:%*%*/(.+)$");
  return rest === undefined ? [] : [`**/${rest}`];
}

export default {
  meta: {
    description: "Formats Scala.",
    url: "https://github.com/scalameta/scalafmt",
    filetypes: ["scala", "sbt"],
  },
  command: "scalafmt",
  args: ["--stdin", "--assume-filename", "$FILENAME"],
  default_config: { flag: "--config", names: [".scalafmt.conf"] },
  ignore_lists: [
    { files: [".scalafmt.conf"], read: stringsAt(["excludePaths%s*[=:]%s*(%b[])"], globOf), syntax: "glob" },
  ],
  executes_code: false,
  changes: "content",
  auto: { commands: ["scalafmt"], configs: [".scalafmt.conf"] },
} satisfies BuiltinFormatter;
