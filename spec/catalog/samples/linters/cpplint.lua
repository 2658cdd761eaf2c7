return {
  install = { debian = { "cpplint" }, suite = "forky" },
  file = "sample.cpp",
  input = '// Copyright 2020 Sample\n  auto text = "яя😀"; long count;\n',
  findings = { { line = 2, code = "runtime/int", text = "long", severity = "WARN" } },
  conformance = {
    command = "cpplint --recursive $PATH",
    config = { { ["CPPLINT.cfg"] = "linelength=10\n" }, { ["CPPLINT.cfg"] = "filter=-runtime/int\n" } },
    ignore = { ["CPPLINT.cfg"] = "exclude_files=$NAME\n", ["gen/CPPLINT.cfg"] = "exclude_files=$NAME\n" },
  },
}
