return {
  docs = "https://github.com/kaaveland/eugene/blob/main/eugene/src/output/output_format.rs",
  not_run = "It has no prebuilt package, and its crate needs libclang to compile.",
  file = "sample.sql",
  input = "select 1;\ncreate index on books (title);\n",
  constructed = {
    stdout = [[{"name": "$FILENAME", "passed_all_checks": false, "statements": [
      {"statement_number": 1, "line_number": 1, "triggered_rules": []},
      {"statement_number": 2, "line_number": 2, "triggered_rules": [
        {"id": "E6", "name": "Creating an index", "help": "It blocks writes", "url": "https://kaveland.no/eugene/hints/E6/"}
      ]}
    ]}]],
    code = 1,
  },
  findings = { { line = 2, code = "E6", text = "create index on books (title);", severity = "ERROR" } },
}
