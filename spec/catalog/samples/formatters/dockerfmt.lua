return {
  install = { npm = { "@reteps/dockerfmt@0.5.4" } },
  version = { "dockerfmt", "version" },
  file = "Dockerfile",
  input = 'from   scratch\nrun   echo   "яя😀"\n',
  expected = 'FROM scratch\nRUN echo "яя😀"\n',
  conformance = {
    command = "dockerfmt --write $PATH",
    input = 'from   scratch\nrun   echo   "яя😀" && \\\n echo b\n',
    config = { [".editorconfig"] = "[*]\nindent_size = 2\n" },
    by_path = { [".editorconfig"] = "[$PATH]\nindent_size = 2\n" },
  },
}
