return {
  install = { debian = { "yq-go" }, suite = "forky", links = { yq = "$ROOT/usr/bin/yq-go" } },
  file = "sample.yaml",
  input = "a:   {b: яя}\nc: 1 # 😀\n",
  expected = "a:\n  b: яя\nc: 1 # 😀\n",
  conformance = { command = "yq --prettyPrint --inplace $PATH" },
}
