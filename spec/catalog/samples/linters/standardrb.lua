return {
  docs = "https://github.com/standardrb/standard/blob/HEAD/README.md",
  not_run = "It comes from RubyGems.",
  file = "sample.rb",
  input = 'puts("яя😀", spare = 1)\n',
  constructed = {
    stdout = [=[
{
  "files": [
    {
      "path": "sample.rb",
      "offenses": [
        {
          "severity": "warning",
          "message": "Useless assignment",
          "cop_name": "Lint/UselessAssignment",
          "location": { "start_line": 1, "start_column": 13, "last_line": 1, "last_column": 17 }
        }
      ]
    }
  ]
}
]=],
    code = 1,
  },
  findings = { { line = 1, code = "Lint/UselessAssignment", text = "spare", severity = "WARN" } },
}
