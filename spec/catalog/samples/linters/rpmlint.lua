return {
  install = { debian = { "rpmlint", "rpm" }, suite = "forky", env = { RPM_CONFIGDIR = "$ROOT/usr/lib/rpm" } },
  file = "a.spec",
  input = "Name: a\nVersion: 1\nRelease: 1\nSummary: A\nLicense: MIT\n%description\nA\n%build\ncp яя😀 /usr/lib/a\n",
  findings = {
    { line = 1, code = "no-%prep-section", text = "Name: a", severity = "WARN" },
    { line = 9, code = "hardcoded-library-path", text = "cp яя😀 /usr/lib/a", severity = "ERROR" },
  },
  conformance = {
    command = "rpmlint $PATH",
    config = { ["src/a.rpmlintrc"] = 'addFilter("hardcoded-library-path")\n' },
  },
}
