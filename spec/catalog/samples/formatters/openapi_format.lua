return {
  install = { npm = { "openapi-format@1.33.6" } },
  file = "openapi.yaml",
  files = { ["a.yaml"] = "get: {}\n" },
  input = 'info:\n  # note\n  title: яя😀\nopenapi: 3.0.0\npaths:\n  /a:\n    $ref: "a.yaml"\n',
  expected = 'openapi: 3.0.0\ninfo:\n  # note\n  title: яя😀\npaths:\n  /a:\n    $ref: "a.yaml"\n',
  conformance = {
    command = "openapi-format $PATH --keepComments --no-bundle --output $PATH",
    config = { [".openapiformatrc"] = '{ "sort": false }\n' },
    noisy = { [".openapiformatrc"] = '{ "output": "out.yaml", "verbose": 2 }\n' },
    exceptions = { syntax = "Its own command empties a document that it cannot parse. preen leaves the text alone." },
  },
}
