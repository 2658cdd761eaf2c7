return {
  install = { crates = { "shellharden@4.3.2" } },
  file = "sample.sh",
  input = "echo яя😀 $a\n",
  expected = 'echo яя😀 "$a"\n',
  conformance = { command = "shellharden --replace $PATH" },
}
