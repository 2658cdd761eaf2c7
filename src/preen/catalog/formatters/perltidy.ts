import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Perl in a configurable style.",
    url: "https://github.com/perltidy/perltidy",
    filetypes: ["perl"],
  },
  command: "perltidy",
  // By default it writes its errors to a file, and the config may ask for a log.
  args: ["--standard-error-output", "--nologfile"],
  default_config: { flag: "--profile=", names: [".perltidyrc"] },
  executes_code: false,
  changes: "layout",
  auto: { commands: ["perltidy"], configs: [".perltidyrc"] },
} satisfies BuiltinFormatter;
