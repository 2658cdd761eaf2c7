return {
  install = { debian = { "systemd" }, suite = "forky", env = { SYSTEMD_UNIT_PATH = "$ROOT/usr/lib/systemd/system" } },
  file = "sample.service",
  filetype = "systemd",
  input = "[Unit]\nBogus=яя😀\n[Service]\nExecStart=/no/such/program\n",
  findings = {
    { line = 1, text = "[Unit]", message = "Command /no/such/program is not executable: No such file or directory" },
    { line = 2, text = "Bogus", severity = "WARN" },
  },
  conformance = { command = 'systemd-analyze verify "$PWD"/$PATH' },
}
