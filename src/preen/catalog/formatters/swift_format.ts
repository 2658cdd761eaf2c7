import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Swift with a separately installed swift-format.",
    url: "https://github.com/swiftlang/swift-format",
    filetypes: ["swift"],
  },
  command: "swift-format",
  args: ["$FILENAME", "--in-place"],
  stdin: false,
  default_config: { flag: "--configuration", names: [".swift-format"] },
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
