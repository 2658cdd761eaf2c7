return {
  install = { conda = { "bicep==0.29.47", "dotnet-runtime==8.0.15" } },
  file = "main.bicep",
  input = "var a={\nb:'яя😀'\n}\n",
  expected = "var a = {\n  b: 'яя😀'\n}\n",
  conformance = {
    command = "bicep format $PATH",
    config = { ["bicepconfig.json"] = '{ "formatting": { "indentSize": 4 } }\n' },
  },
}
