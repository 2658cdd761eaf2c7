return {
  docs = "https://github.com/rrrene/credo/blob/master/lib/credo/cli/output/formatter/oneline.ex",
  not_run = "It comes from Hex.",
  file = "lib/sample.ex",
  files = { ["mix.exs"] = "" },
  input = '# TODO: more\n"яя😀" |> dbg()\n',
  constructed = {
    stdout = "[D] → lib/sample.ex:1 Found a TODO tag in a comment\n[W] ↗ lib/sample.ex:2:10 There should be no calls to dbg.\n",
    code = 18,
  },
  findings = { { line = 1, text = "# TODO: more", severity = "HINT" }, { line = 2, text = "dbg", severity = "WARN" } },
}
