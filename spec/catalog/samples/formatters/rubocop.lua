return {
  install = {
    debian = { "rubocop" },
    suite = "forky",
    -- Ruby's own, older Prism would hide the gem.
    setup = 'rm -r "$ROOT"/usr/lib/ruby/[0-9]*/prism "$ROOT"/usr/lib/ruby/[0-9]*/prism.rb',
  },
  stop = { "--stop-server" },
  file = "sample.rb",
  files = { [".rubocop.yml"] = "AllCops:\n  NewCops: disable\n" },
  input = "a=['яя😀',1]\nputs( a )\n",
  expected = "a = ['яя😀', 1]\nputs(a)\n",
  conformance = {
    command = "rubocop -a $PATH",
    config = {
      { [".rubocop.yml"] = "AllCops: { NewCops: disable }\nStyle/StringLiterals: { EnforcedStyle: double_quotes }\n" },
      { [".rubocop.yml"] = "AllCops: { NewCops: disable }\nLayout/SpaceInsideParens: { Enabled: false }\n" },
    },
    by_path = { [".rubocop.yml"] = "AllCops: { NewCops: disable }\nLayout/SpaceInsideParens: { Exclude: [$PATH] }\n" },
    ignore = { [".rubocop.yml"] = "AllCops:\n  NewCops: disable\n  Exclude: ['$GLOB']\n" },
    broken = { [".rubocop.yml"] = "Style/Nope: { Enabled: true }\n" },
    noisy = { [".rubocop"] = "--format html --out report.html --display-time\n" },
  },
}
