return {
  install = { debian = { "perlimports" }, suite = "forky" },
  file = "sample.pl",
  input = 'use strict;\nprint "яя😀"; use POSIX; print floor(1);\n',
  findings = {
    {
      line = 2,
      text = "use POSIX;",
      severity = "WARN",
      fixed = 'use strict;\nprint "яя😀"; use POSIX qw( floor ); print floor(1);\n',
    },
  },
  conformance = {
    command = "perlimports --lint --json $PATH",
    config = { ["perlimports.toml"] = 'padding = false\nignore_modules = ["POSIX"]\n' },
    noisy = { ["perlimports.toml"] = 'log_level = "debug"\n' },
  },
}
