return {
  install = { pypi = { "blocklint==0.3.0" } },
  file = "sample.txt",
  input = "яя😀 white-list here\n",
  findings = { { line = 1, text = "white-list", severity = "WARN" } },
  conformance = {
    command = "blocklint --end-pos $PATH",
    config = { [".blocklint"] = "[blocklint]\nblocklist = here\n" },
  },
}
