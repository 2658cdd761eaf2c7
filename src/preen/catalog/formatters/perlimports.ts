import type { BuiltinFormatter } from "../../model/formatter";
import { exists } from "../../util/files";
import { muting } from "../shared/muted-settings";

const CONFIG_NAMES = ["perlimports.toml", ".perlimports.toml"];

export default {
  meta: {
    description: "Makes Perl's imports explicit and removes unused ones.",
    url: "https://github.com/perl-ide/App-perlimports",
    filetypes: ["perl"],
  },
  command: "perlimports",
  args: ["--read-stdin", "--filename", "$FILENAME"],
  default_config: { flag: "--config-file", names: CONFIG_NAMES },
  // It refuses a name that is not on disk.
  real_path: (_self, { filename }) => (exists(filename) ? undefined : { instead_of: "--read-stdin", args: [] }),
  muted_settings: muting(CONFIG_NAMES, "%f[^\n%z]log_filename%s*=%s*[\"'][^\"'][^\n]*", ""),
  // It loads each imported module to learn what that exports.
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
