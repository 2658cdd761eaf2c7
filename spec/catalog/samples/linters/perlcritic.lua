return {
  install = { debian = { "libperl-critic-perl" }, suite = "forky" },
  file = "sample.pl",
  files = { [".perlcriticrc"] = "severity = 4\n" },
  input = 'use strict;\n\tprint "яя😀"; eval "1";\n',
  findings = {
    { line = 2, code = "TestingAndDebugging::RequireUseWarnings", text = "print", severity = "WARN" },
    { line = 2, code = "BuiltinFunctions::ProhibitStringyEval", text = "eval", severity = "ERROR" },
  },
  conformance = {
    command = [[perlcritic --nocolor --verbose '%l:%c:%s %m [%p]\n' $PATH]],
    config = { [".perlcriticrc"] = "severity = 5\n" },
    noisy = { [".perlcriticrc"] = "severity = 4\nverbose = 11\ncolor = 1\npager = less\n" },
  },
}
