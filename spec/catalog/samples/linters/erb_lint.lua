return {
  docs = "https://github.com/Shopify/erb_lint/blob/main/lib/erb_lint/reporters/compact_reporter.rb",
  not_run = "It comes from RubyGems.",
  file = "sample.html.erb",
  input = "яя😀 <%=  name %>\n",
  constructed = { stdout = "Linting 1 files with 12 linters...\n$FILENAME:1:7: Use 1 space after `<%=`.\n", code = 1 },
  findings = { { line = 1, text = "  ", severity = "WARN" } },
}
