import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Dart.",
    url: "https://dart.dev/tools/dart-format",
    filetypes: ["dart"],
  },
  command: "dart",
  args: ["format", "$FILENAME"],
  stdin: false,
  root_markers: ["pubspec.yaml"],
  flags: { global: ["--disable-analytics", "--suppress-analytics"] },
  executes_code: false,
  changes: "layout",
  auto: {
    standard: true,
    manifests: ["pubspec.yaml"],
    commands: ["dart format"],
    hooks: ["dart-format"],
    flags: { values: ["-l", "--line-length"] },
  },
} satisfies BuiltinFormatter;
