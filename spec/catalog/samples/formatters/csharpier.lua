return {
  install = { { conda = { "csharpier==0.30.6" } }, { conda = { "csharpier==1.2.1" } } },
  file = "Sample.cs",
  input = 'class Sample{\nstring a="яя😀";\n}\n',
  expected = 'class Sample\n{\n    string a = "яя😀";\n}\n',
  conformance = {
    per_install = { { command = "dotnet-csharpier $PATH" }, {} },
    command = "dotnet-csharpier format $PATH",
    config = { [".csharpierrc"] = '{ "useTabs": true }\n' },
    by_path = { [".editorconfig"] = "[$PATH]\nindent_size = 2\n" },
    ignore = { [".csharpierignore"] = "$PATH\n" },
  },
}
