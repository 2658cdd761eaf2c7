return {
  install = { conda = { "fsharplint==0.26.8" } },
  file = "Sample.fs",
  input = 'module Sample\n\nlet a = "яя😀", not true\n',
  findings = { { line = 3, code = "FL0065", text = "not true", severity = "WARN" } },
  conformance = {
    command = "dotnet-fsharplint --format msbuild lint $PATH",
    config = {
      ["fsharplint.json"] = '{ "maxCharactersOnLine": { "enabled": true, "config": { "maxCharactersOnLine": 20 } } }\n',
    },
  },
}
