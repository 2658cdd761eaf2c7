return {
  install = {
    debian = { "rubocop" },
    suite = "forky",
    -- Ruby's own, older Prism would hide the gem.
    setup = 'rm -r "$ROOT"/usr/lib/ruby/[0-9]*/prism "$ROOT"/usr/lib/ruby/[0-9]*/prism.rb',
  },
  stop = { "--stop-server" },
  file = "sample.rb",
  input = "# frozen_string_literal: true\n\nputs('яя😀', spare = 1)\n",
  findings = { { line = 3, code = "Lint/UselessAssignment", text = "spare", severity = "WARN" } },
  conformance = {
    command = "rubocop --format json $PATH",
    config = {
      { [".rubocop.yml"] = "Style/StringLiterals: { EnforcedStyle: double_quotes }\n" },
      { [".rubocop.yml"] = "Layout/LineLength: { Max: 10 }\n" },
    },
    by_path = { [".rubocop.yml"] = "Lint/UselessAssignment: { Exclude: [$PATH] }\n" },
    ignore = { [".rubocop.yml"] = "AllCops:\n  Exclude: ['$GLOB']\n" },
    noisy = { [".rubocop"] = "--format html --out report.html\n-a\n" },
    broken = { [".rubocop.yml"] = "Style/Nope: { Enabled: true }\n" },
  },
}
