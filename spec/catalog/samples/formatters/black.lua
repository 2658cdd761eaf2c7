return {
  install = { { debian = { "black" }, suite = "bookworm" }, { debian = { "black" }, suite = "forky" } },
  file = "sample.py",
  input = "a=['яя😀',1]\nb=( 2 )\nc=3\n",
  expected = 'a = ["яя😀", 1]\nb = 2\nc = 3\n',
  range = { lines = { 2, 2 }, expected = "a=['яя😀',1]\nb = 2\nc=3\n" },
  conformance = {
    command = "black $PATH",
    config = {
      { ["pyproject.toml"] = "[tool.black]\nskip-string-normalization = true\n" },
      { ["pyproject.toml"] = "[tool.black]\nline-length = 8\n" },
    },
    ignore = {
      { ["pyproject.toml"] = "[tool.black]\nforce-exclude = '/$PATH'\n" },
      {
        ["pyproject.toml"] = "[tool.black]\nextend-exclude = '''\n(\n  ^/$PATH(/|$)  # generated\n  | \\.bak$\n)\n'''\n",
      },
    },
    broken = { ["pyproject.toml"] = '[tool.black]\nline-length = "nope"\n' },
    noisy = {
      { ["pyproject.toml"] = "[tool.black]\nverbose = true\n" },
      { ["pyproject.toml"] = "[tool.black]\ndiff = true\n" },
      { ["pyproject.toml"] = "[tool.black]\ncheck = true\ncolor = true\n" },
    },
  },
}
