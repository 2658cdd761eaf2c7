import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { inverted } from "../shared/ignore-lists";

/** The brackets around `$` keep a name such as `$FILENAME` from being filled in. */
function asGlob(path: string): string {
  return string.gsub(string.gsub(path, "[%[%](){}*?!]", "\\%0")[0], "%$", "[$]")[0];
}

export default {
  meta: {
    description: "Formats BrightScript and BrighterScript.",
    url: "https://github.com/rokucommunity/brighterscript-formatter",
    install: "npm install -g brighterscript-formatter",
    filetypes: ["brs", "brighterscript"],
  },
  command: "bsfmt",
  // It takes globs, so a folder such as "[draft]" would match nothing.
  args: (_self, ctx) => [asGlob(ctx.filename), "--write"],
  stdin: false,
  local_dirs: NODE_BIN,
  default_config: { flag: "--bsfmtPath", names: ["bsfmt.json"] },
  ignore_lists: [{ files: ["bsfmt.json"], keys: ["files"], read: inverted, syntax: "glob" }],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
