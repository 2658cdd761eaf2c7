import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Perl in a configurable style.",
    url: "https://github.com/perltidy/perltidy",
    filetypes: ["perl"],
  },
  command: "perltidy",
  args: ["--quiet"],
  default_config: { flag: "--profile=", names: [".perltidyrc"] },
  executes_code: false,
  changes: "layout",
  auto: { commands: ["perltidy"], configs: [".perltidyrc"] },
} satisfies BuiltinFormatter;
