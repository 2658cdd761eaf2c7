-- The exclude lists of tools that cannot be run, written in their documented formats.
local sandbox = require("spec.catalog.harness.sandbox")

local CASES = {
  {
    "linter",
    "phpstan",
    "phpstan.neon",
    "parameters:\n\texcludePaths:\n\t\tanalyse:\n\t\t\t- 'gen/'\n\tpaths:\n\t\t- src\n",
  },
  {
    "linter",
    "credo",
    ".credo.exs",
    '%{files: %{excluded: [~r"/gen/"]},\nchecks: [{A, files: %{excluded: ["src"]}}]}',
  },
  { "linter", "credo", ".credo.exs", '%{files: %{\n# excluded: ["src"]\nexcluded: ["gen/"]}}' },
  { "formatter", "cljstyle", ".cljstyle", '{:files {:ignore #{"gen" #"src"}}}' },
  { "formatter", "fantomas", ".fantomasignore", "gen/\n" },
  { "formatter", "gdscript-formatter", ".editorconfig", "[gen/**]\ngdscript_formatter_exclude = true\n" },
  { "formatter", "nufmt", "nufmt.nuon", '{\n  indent: 2\n  exclude: ["gen/**"]\n}\n' },
  { "formatter", "pretty-php", ".prettyphp", '{ "src": ["src"], "exclude": "/\\\\/gen\\\\/$/" }' },
  { "formatter", "syntax_tree", ".streerc", "--print-width=100\n--ignore-files='gen/*'\n" },
  { "formatter", "tlint", "tlint.json", '{ "excluded": ["gen/"] }' },
  { "linter", "fsharplint", "fsharplint.json", '{ "ignoreFiles": ["gen/"] }' },
  { "linter", "joker", ".joker", '{:ignored-file-regexes [#"^ge[n]/.*"]}' },
  {
    "linter",
    "psalm",
    "psalm.dist.xml",
    '<projectFiles><directory name="." /><ignoreFiles><directory name="gen" /></ignoreFiles></projectFiles>',
  },
  { "linter", "vala_lint", ".valalintignore", "gen/\n" },
}

describe("a documented tool", function()
  after_each(sandbox.close)

  for index, case in ipairs(CASES) do
    local kind, name, config, text = unpack(case)
    it(("%s skips what list %d excludes, and nothing else"):format(name, index), function()
      for file, excluded in pairs({ ["gen/a.txt"] = true, ["src/a.txt"] = false }) do
        local box = sandbox.open(kind .. "s", name, { file = file, files = { [config] = text } })
        sandbox.stand_in(box, require("preen.tool.catalog").builtin(kind, name).command)
        local ctx = require("preen.tool.context").contextOf(box.buf)
        local tool = require("preen.tool.resolve").resolveTool(kind, name, ctx, "asked")
        assert.equal(excluded and config .. " excludes the file" or nil, tool.reason)
      end
    end)
  end
end)
