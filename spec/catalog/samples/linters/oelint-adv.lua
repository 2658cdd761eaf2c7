return {
  install = { pypi = { "oelint-adv==9.11.2" } },
  file = "sample_1.0.bb",
  input = 'SUMMARY = "a"\nHOMEPAGE = "яя😀"\n',
  findings = {
    { line = 1, code = "oelint.var.mandatoryvar.LICENSE", text = 'SUMMARY = "a"', severity = "ERROR" },
    { line = 2, code = "oelint.vars.homepageprefix", text = 'HOMEPAGE = "яя😀"', severity = "WARN" },
  },
  conformance = {
    command = "oelint-adv --quiet '--messageformat={path}:{line}:{severity}:{id}:{msg}' $PATH",
    config = { [".oelint.cfg"] = "[oelint]\nsuppress = oelint.var.mandatoryvar.LICENSE\n" },
    noisy = { [".oelint.cfg"] = "[oelint]\ncolor = True\nmessageformat = {msg}\n" },
  },
}
