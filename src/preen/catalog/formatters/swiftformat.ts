import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Swift by a configurable set of rules.",
    url: "https://github.com/nicklockwood/SwiftFormat",
    filetypes: ["swift"],
  },
  command: "swiftformat",
  // Without `stdin` it waits only a moment for the text.
  args: ["stdin", "--stdinpath", "$FILENAME"],
  root_markers: [".swiftformat", "Package.swift", "buildServer.json"],
  default_config: { flag: "--config", position: 1, names: [".swiftformat"] },
  executes_code: false,
  changes: "content",
  auto: { commands: ["swiftformat"], configs: [".swiftformat"] },
} satisfies BuiltinFormatter;
