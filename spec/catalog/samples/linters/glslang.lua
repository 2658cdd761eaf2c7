return {
  install = { debian = { "glslang-tools" }, suite = "forky" },
  version = { "false" },
  file = "sample.frag",
  filetype = "glsl",
  input = "#version 450\nvoid main() { /* яя😀 */ missing = 1; }\n",
  findings = { { line = 2, text = "missing", severity = "ERROR" } },
  conformance = { command = "glslangValidator $PATH" },
}
