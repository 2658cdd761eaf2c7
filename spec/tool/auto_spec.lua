local t = require("spec.support")
local tools = require("spec.support.tools")

describe("auto", function()
  local preen
  before_each(function()
    t.reset()
    preen = require("preen")
    preen.setup({ auto = true, lint_on = false })
  end)

  local function chosen(file, files)
    t.open(file, "\n", vim.tbl_extend("error", { [".git/HEAD"] = "" }, files))
    local select = require("preen.tool.select")
    return table.concat(select.selectFormatters(0).choices, " ")
      .. "|"
      .. table.concat(select.selectLinters(0).choices, " ")
  end

  local function pyproject(text)
    return { ["pyproject.toml"] = text }
  end

  for _, case in ipairs({
    { "a.ts", {}, "|" },
    { "a.ts", { ["biome.json"] = "{}" }, "biome|biomejs" },
    { "a.tsx", { [".prettierrc.yaml"] = "", ["eslint.config.mjs"] = "" }, "prettier|eslint" },
    { "a.js", { ["package.json"] = '{ "devDependencies": { "prettier": "3" } }' }, "prettier|" },
    { "a.js", { ["package.json"] = '{ "devDependencies": { "prettier-plugin-x": "3" } }' }, "|" },
    { "a.js", { ["biome.json"] = "{}", [".prettierrc"] = "" }, "biome|biomejs" },
    {
      "a.js",
      { ["biome.json"] = '{\n  "formatter": { "enabled": false }\n}', [".prettierrc"] = "" },
      "prettier|biomejs",
    },
    { "web/src/a.js", { ["biome.json"] = "{}", ["web/.prettierrc"] = "" }, "prettier|biomejs" },
    { "api/a.js", { [".prettierrc"] = "", ["web/biome.json"] = "{}" }, "prettier|" },
    { "nested/a.js", { [".prettierrc"] = "", ["nested/.git"] = "" }, "|" },
    { "a.py", pyproject("[project]\n"), "|" },
    { "a.py", pyproject("[tool.ruff]\n"), "ruff_format|ruff" },
    { "a.py", pyproject("[tool.ruff.lint]\n[tool.black]\n[tool.mypy]\n"), "black|ruff mypy" },
    { "a.py", pyproject("[tool.black]\n[tool.ruff.format]\n"), "ruff_format|ruff" },
    { "a.py", pyproject('[tool.black]\n[tool.isort]\nprofile = "black"\n'), "isort black|" },
    { "a.py", pyproject("[tool.black]\n[tool.isort]\n"), "black|" },
    { "a.c", { [".clang-format"] = "" }, "clang-format|" },
    { "a.lua", { ["stylua.toml"] = "", [".luacheckrc"] = "" }, "stylua|luacheck" },
    { "a.rb", { [".rubocop.yml"] = "", [".standard.yml"] = "" }, "standardrb|standardrb" },
    { "a.go", {}, "gofmt|" },
    { "a.rs", {}, "rustfmt|" },
    { "a.zig", {}, "zigfmt|" },
  }) do
    it(
      ("chooses %s for %s by %s"):format(case[3], case[1], vim.inspect(case[2], { newline = " ", indent = "" })),
      function()
        assert.equal(case[3], chosen(case[1], case[2]))
      end
    )
  end

  it("yields to a filetype's own entry, even an empty one, and comes before _", function()
    preen.formatters_by_ft = { _ = { "fallback" }, ["*"] = { "always" } }
    assert.equal("gofmt always|", chosen("a.go", {}))
    assert.equal("fallback always|", chosen("a.py", {}))
    preen.formatters_by_ft = { go = { "mine" }, rust = {} }
    assert.equal("mine|", chosen("a.go", {}))
    assert.equal("|", chosen("a.rs", {}))
  end)

  it("formats with the chosen tool, loads no other, and says which file decided", function()
    tools.use("stylua")
    t.open("a.lua", "x='a'\n", { ["stylua.toml"] = 'quote_style = "ForceSingle"\n' })
    t.format()
    assert.equal("x = 'a'\n", t.text())
    local loaded = vim.tbl_filter(function(name)
      return name:find("^preen%.catalog%.%a+ters%.")
    end, vim.tbl_keys(package.loaded))
    assert.same({ "preen.catalog.formatters.stylua" }, loaded)
    vim.cmd.PreenInfo()
    assert.matches("chosen because [^\n]*stylua.toml configures it", t.text())
  end)

  it("holds back a tool that would run project code until :Preen trust", function()
    tools.use("prettier")
    t.open("a.js", "a=1\n", { ["prettier.config.js"] = "module.exports = { semi: false };\n", [".git/HEAD"] = "" })
    vim.cmd("silent write")
    t.format()
    assert.equal("a=1\n", t.text())
    assert.matches("prettier is held back", t.noticed())
    vim.cmd("Preen trust")
    t.format()
    assert.equal("a = 1\n", t.text())
  end)
end)
