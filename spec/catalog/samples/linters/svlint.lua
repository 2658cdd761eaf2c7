local RULE = "[syntaxrules]\nkeyword_forbidden_wire_reg = true\n"

return {
  install = { crates = { "svlint@0.9.5" } },
  file = "sample.sv",
  files = { [".svlint.toml"] = RULE },
  input = "module a; /* яя😀 */ wire spare; endmodule\n",
  findings = { { line = 1, text = "wire", severity = "WARN" } },
  conformance = {
    command = "svlint --oneline $PATH",
    config = { [".svlint.toml"] = "[syntaxrules]\nmodule_nonansi_forbidden = true\n" },
    ignore = { [".svlint.toml"] = '[option]\nexclude_paths = ["$PATH"]\n' .. RULE },
    folder = "svlint --oneline $(find . -name '*.sv' -printf '%P ')",
  },
}
