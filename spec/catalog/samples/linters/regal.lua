local function config(rule)
  return { [".regal/config.yaml"] = "rules:\n  style:\n    prefer-snake-case:\n" .. rule }
end

return {
  -- Otherwise it asks the network for a newer version.
  install = { conda = { "regal==0.39.0" }, env = { REGAL_DISABLE_VERSION_CHECK = "true" } },
  version = { "false" },
  file = "sample.rego",
  input = 'package a\n\nallow if { print("яя😀"); badName := 1 }\n',
  findings = { { line = 3, code = "prefer-snake-case", text = "badName", severity = "ERROR" } },
  conformance = {
    command = "regal lint --format json $PATH",
    config = { config("      level: warning\n"), config("      level: ignore\n") },
    by_path = config("      level: error\n      ignore:\n        files: ['$GLOB']\n"),
    ignore = { [".regal/config.yaml"] = "ignore:\n  files: ['$GLOB']\n" },
  },
}
