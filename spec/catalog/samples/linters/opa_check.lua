return {
  install = { conda = { "opa==1.17.0" } },
  version = { "opa", "version" },
  file = "sample.rego",
  input = 'package a\n\nallow if { print("яя😀"); spare := 1 }\n',
  findings = { { line = 3, code = "rego_compile_error", text = "spare", severity = "ERROR" } },
  conformance = { command = "opa check --strict --format json $PATH" },
}
