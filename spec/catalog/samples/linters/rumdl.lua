return {
  install = { npm = { "rumdl@0.2.75" } },
  file = "sample.md",
  input = "# Title\n\nяя😀 see http://example.com today\n",
  findings = {
    {
      line = 3,
      code = "MD034",
      text = "http",
      severity = "WARN",
      fixed = "# Title\n\nяя😀 see <http://example.com> today\n",
    },
  },
  conformance = {
    command = "rumdl check --no-cache --output json $PATH",
    config = {
      { [".rumdl.toml"] = "[MD013]\nline-length = 10\n" },
      { ["pyproject.toml"] = '[tool.rumdl]\ndisable = ["MD034"]\n' },
    },
    by_path = { [".rumdl.toml"] = '[per-file-ignores]\n"$PATH" = ["MD034"]\n' },
    ignore = {
      { [".rumdl.toml"] = '[global]\nexclude = ["$PATH"]\n' },
      { ["pyproject.toml"] = '[tool.rumdl]\nexclude = ["$GLOB"]\n' },
    },
    noisy = { [".rumdl.toml"] = '[global]\noutput-format = "github"\n' },
  },
}
