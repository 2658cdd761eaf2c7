return {
  install = { pypi = { "json-repair==0.64.4" } },
  file = "sample.json",
  input = "{'a': 'яя😀', b: 1,}\n",
  expected = '{\n  "a": "яя😀",\n  "b": 1\n}\n',
  conformance = {
    command = "json_repair $PATH",
  },
}
