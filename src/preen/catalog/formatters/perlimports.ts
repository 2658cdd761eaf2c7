import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Makes Perl's imports explicit and removes unused ones.",
    url: "https://github.com/perl-ide/App-perlimports",
    filetypes: ["perl"],
  },
  command: "perlimports",
  args: ["--read-stdin", "--filename", "$FILENAME"],
  default_config: { flag: "--config-file", names: ["perlimports.toml", ".perlimports.toml"] },
  // It loads each imported module to learn what that exports.
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
