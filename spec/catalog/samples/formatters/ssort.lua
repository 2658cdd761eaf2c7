return {
  install = { pypi = { "ssort==0.17.0" } },
  file = "sample.py",
  input = 'def a():\n    return b()\ndef b():\n    return "яя😀"\n',
  expected = 'def b():\n    return "яя😀"\ndef a():\n    return b()\n',
  conformance = { command = "ssort $PATH" },
}
