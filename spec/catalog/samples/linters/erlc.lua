return {
  install = { debian = { "erlang-base" }, suite = "trixie" },
  file = "src/sample.erl",
  input = '-module(sample).\n-export([f/1]).\nf(Spare) -> {"яя😀", Missing}.\n',
  findings = { { line = 3, text = "Missing", severity = "ERROR" }, { line = 3, text = "Spare", severity = "WARN" } },
  conformance = {
    command = 'erlc -Wall +brief -I include -o "$TMPDIR" $PATH',
    sibling = {
      input = '-module(sample).\n-include("own.hrl").\nf() -> ?OWN.\n',
      files = { ["include/own.hrl"] = "-define(OWN, 1).\n" },
    },
  },
}
