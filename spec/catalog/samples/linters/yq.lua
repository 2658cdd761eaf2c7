return {
  install = { debian = { "yq-go" }, suite = "forky", links = { yq = "$ROOT/usr/bin/yq-go" } },
  file = "sample.yaml",
  input = 'a: 1\nb: "яя😀" stray\n',
  findings = { { line = 2, text = "stray", severity = "ERROR" } },
  conformance = { command = "yq $PATH" },
}
