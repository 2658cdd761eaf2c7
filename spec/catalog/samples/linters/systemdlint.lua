return {
  install = { pypi = { "systemdlint==1.4.0" } },
  file = "sample.service",
  filetype = "systemd",
  input = "[Unit]\nBogus=яя😀\n",
  findings = { { line = 2, code = "InvalidSetting", text = "Bogus=яя😀", severity = "ERROR" } },
  conformance = {
    command = "systemdlint '--messageformat={path}:{line}:{severity}:{id}:{msg}' $PATH",
  },
}
