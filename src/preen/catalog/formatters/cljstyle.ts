import type { BuiltinFormatter } from "../../model/formatter";

const CONFIG_NAMES = [".cljstyle", ".cljstyle.clj", ".cljstyle.edn"];

function ignoredNames(config: string): string[] {
  const names: string[] = [];
  for (const [hash, name] of string.gmatch(string.match(config, ":ignore%s+#(%b{})")[0] ?? "", '(#?)"(.-)"')) {
    if (hash === "" && name !== undefined) names.push(name);
  }
  return names;
}

export default {
  meta: {
    description: "Formats Clojure by configurable style rules.",
    url: "https://github.com/greglook/cljstyle",
    filetypes: ["clojure", "edn"],
  },
  command: "cljstyle",
  args: ["pipe"],
  root_markers: CONFIG_NAMES,
  // Its patterns are left out; only the names are read.
  ignore_lists: [{ files: CONFIG_NAMES, read: ignoredNames, syntax: "gitignore" }],
  // Clojure's reader evaluates `#=` forms, and calls the constructor in `#some.Class[...]`.
  executes_code: CONFIG_NAMES.flatMap((file) =>
    ["#=", "#[%s,;]", "#[%w_$]+%.[%w_$.]+[%s,]*[%[{]"].map((pattern) => ({ file, pattern })),
  ),
  changes: "content",
} satisfies BuiltinFormatter;
