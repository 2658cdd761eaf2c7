return {
  install = { debian = { "hlint" }, suite = "forky" },
  file = "Sample.hs",
  input = 'f xs =\n\t("яя😀", concat (map show xs))\n',
  findings = { { line = 2, code = "Use concatMap", text = "concat (map show xs)", severity = "WARN" } },
  conformance = {
    command = "hlint --json $PATH",
    config = {
      { [".hlint.yaml"] = "- error: { name: Use concatMap }\n" },
      { [".hlint.yaml"] = "- ignore: { name: Use concatMap }\n" },
    },
    ignore = { [".hlint.yaml"] = '- arguments: ["--ignore-glob=$GLOB"]\n' },
    noisy = { [".hlint.yaml"] = "- arguments: [--color=always, --verbose]\n" },
  },
}
