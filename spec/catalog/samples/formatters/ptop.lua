return {
  install = { debian = { "fp-utils-3.2.2" }, suite = "forky" },
  version = { "false" },
  file = "sample.pas",
  input = "program a;\nbegin\nwriteln('яя😀');\nend.\n",
  expected = "\nProgram a;\nBegin\n  writeln('яя😀');\nEnd.\n",
  conformance = { command = "ptop $PATH $PATH", syntax = "program a;\nbegin\nwriteln(1));\nend.\n" },
}
