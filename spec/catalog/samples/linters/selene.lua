return {
  install = { crates = { "selene@0.31.0" }, crate_flags = { "--no-default-features" } },
  file = "sample.lua",
  input = '-- First\nprint("яя😀", missing)\n',
  findings = { { line = 2, code = "undefined_variable", text = "missing", severity = "ERROR" } },
  conformance = {
    ignore = { ["selene.toml"] = 'exclude = ["*$GLOB"]\n' },
    command = "selene --display-style json $PATH",
    config = { ["selene.toml"] = '[lints]\nundefined_variable = "warn"\n' },
    exceptions = { text = "preen gives it the text without the BOM, which the tool itself misreads." },
  },
}
