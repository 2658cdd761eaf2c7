return {
  install = { debian = { "perl" }, suite = "forky" },
  file = "sample.pl",
  input = 'use strict;\nprint "яя😀", $missing;\n',
  findings = { { line = 2, text = "$missing", severity = "ERROR" } },
  conformance = {
    command = "perl -c -Mwarnings -Ilib - < $PATH",
    sibling = { input = "use strict;\nuse Own;\nprint $missing;\n", files = { ["lib/Own.pm"] = "package Own;\n1;\n" } },
  },
}
