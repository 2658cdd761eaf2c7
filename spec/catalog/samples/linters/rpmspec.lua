return {
  install = { debian = { "rpmlint", "rpm" }, suite = "forky", env = { RPM_CONFIGDIR = "$ROOT/usr/lib/rpm" } },
  file = "a.spec",
  input = "Name: a\nVersion: 1\nRelease: 1\nSummary: A\nLicense: MIT\nPreReq: b\n%description\nяя😀\n%endif\n",
  findings = {
    { line = 6, text = "PreReq: b", severity = "WARN" },
    { line = 9, text = "%endif", severity = "ERROR" },
  },
  conformance = { command = "rpmspec -P $PATH" },
}
