import type { BuiltinFormatter } from "../../model/formatter";
import { inputIfSilent, withoutExtraNewline } from "../shared/printed-text";

export default {
  meta: {
    description: "Applies SwiftLint's corrections.",
    url: "https://github.com/realm/SwiftLint",
    filetypes: ["swift"],
  },
  command: "swiftlint",
  args: ["lint", "--use-stdin", "--fix", "--format"],
  read_output: (stdout, input) => inputIfSilent(withoutExtraNewline(stdout), input),
  root_markers: [".swiftlint.yml", "Package.swift"],
  default_config: { flag: "--config", position: 1, names: [".swiftlint.yml"] },
  executes_code: false,
  changes: "content",
  ignore_lists: [{ files: [".swiftlint.yml"], keys: ["excluded"], syntax: "glob" }],
} satisfies BuiltinFormatter;
