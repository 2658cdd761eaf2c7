return {
  docs = "https://github.com/microsoft/DirectXShaderCompiler/issues/3357",
  not_run = "It comes only as source or a release download.",
  file = "sample.hlsl",
  input = "void main() { /* яя😀 */ int a = missing; }\n",
  constructed = { stderr = "$FILENAME:1:38: error: use of undeclared identifier 'missing'\n", code = 1 },
  findings = { { line = 1, text = "missing", severity = "ERROR" } },
}
