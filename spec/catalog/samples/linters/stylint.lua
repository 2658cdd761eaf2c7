return {
  install = { npm = { "stylint@2.0.0" } },
  file = "sample.styl",
  input = '.a\n  content: "яя😀"\n  margin: 0px\n',
  findings = { { line = 3, code = "zeroUnits", text = "margin: 0px", severity = "WARN" } },
  conformance = {
    command = "stylint $PATH",
    config = { [".stylintrc"] = '{ "colons": { "expect": "never", "error": true } }\n' },
    ignore = { [".stylintrc"] = '{ "zeroUnits": "never", "exclude": ["$GLOB"] }\n' },
  },
}
