return {
  install = { debian = { "flawfinder" }, suite = "forky" },
  file = "sample.c",
  input = 'void f(char *a, char *b) {\n\tputs("яя😀"); strcpy(a, b);\n}\n',
  findings = { { line = 2, code = "CWE-120", text = "strcpy", severity = "ERROR" } },
  conformance = { command = "flawfinder -SQDC $PATH" },
}
