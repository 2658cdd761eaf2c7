return {
  install = { crates = { "mdsf@0.12.1" } },
  file = "sample.md",
  files = {
    ["mdsf.json"] = '{ "languages": { "text": { "binary": "sed", "arguments": ["s/old/new/"], "stdin": true } } }\n',
  },
  input = "# Old\n\n```text\nяя😀 old\n```\n",
  expected = "# Old\n\n```text\nяя😀 new\n```\n",
  conformance = {
    command = "mdsf format $PATH",
    config = {
      {
        ["mdsf.json"] = '{ "languages": { "text": { "binary": "sed", "arguments": ["s/old/one/"], "stdin": true } } }\n',
      },
    },
    ignore = { [".mdsfignore"] = "$PATH\n" },
  },
}
