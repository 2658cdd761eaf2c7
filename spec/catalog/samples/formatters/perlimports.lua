return {
  install = { debian = { "perlimports" }, suite = "forky" },
  file = "sample.pl",
  filetype = "perl",
  input = 'use strict;\nuse POSIX;\nprint "яя😀", floor(1.5);\n',
  expected = 'use strict;\nuse POSIX qw( floor );\nprint "яя😀", floor(1.5);\n',
  conformance = {
    command = "perlimports --inplace-edit $PATH",
    config = { ["perlimports.toml"] = "padding = false\n" },
    noisy = { ["perlimports.toml"] = 'log_level = "debug"\nlog_filename = "imports.log"\n' },
  },
}
