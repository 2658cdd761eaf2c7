return {
  docs = "https://github.com/Makopo/lslint/blob/master/logger.cc",
  not_run = "It comes only as source or a release download.",
  file = "sample.lsl",
  input = 'string a = "яя😀"; integer b = missing;\n',
  constructed = {
    stderr = "ERROR:: (  1, 36): `missing' is undeclared.\n WARN:: (  1,  8): `a' is never used.\n",
    code = 1,
  },
  findings = { { line = 1, text = "missing", severity = "ERROR" }, { line = 1, text = "a", severity = "WARN" } },
}
