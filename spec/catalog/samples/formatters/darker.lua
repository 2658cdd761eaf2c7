return {
  install = { pypi = { "darker==3.0.0", "black==25.1.0" } },
  file = "sample.py",
  input = 'x=[ "яя😀",1 ]\n',
  expected = 'x = ["яя😀", 1]\n',
  conformance = {
    command = "git -c user.name=a -c user.email=a commit --quiet --allow-empty -m a && darker $PATH",
    config = { ["pyproject.toml"] = "[tool.black]\nline-length = 8\n" },
    noisy = {
      { ["pyproject.toml"] = "[tool.darker]\ndiff = true\ncheck = true\n" },
      { ["pyproject.toml"] = '[tool.darker]\nsrc = ["other"]\nlint = ["true"]\n' },
    },
    exceptions = { unsaved = "It asks git from the folder of the file, which must exist." },
  },
}
