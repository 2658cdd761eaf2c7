local t = require("spec.support")
local tools = require("spec.support.tools")

local ODD = "a\rb\fc\194\133d\226\128\168e\226\128\169f"
local CONFIGS = {
  ["ruff.toml"] = 'lint.select = ["F821"]\n',
  ["eslint.config.js"] = 'module.exports = [{ rules: { "no-undef": 2 } }];\n',
}

local function underlined(linter, name, text)
  t.reset()
  tools.use(linter)
  require("preen").setup({ trust = false })
  t.open(name, text, CONFIGS)
  return vim.tbl_map(t.underlined, t.lint(linter))
end

describe("a finding is underlined in its place", function()
  for linter, case in
    vim.spairs({
      ruff = { "a.py", 'print("""%s""", zz)\nzz()\n' },
      flake8 = { "a.py", 'print("""%s""", zz)\nzz()\n' },
      eslint = { "a.js", "/* %s */ zz;\nzz();\n" },
      luacheck = { "a.lua", "print([[%s]], zz)\nzz()\n" },
    })
  do
    it("after what only " .. linter .. " takes for a line's end", function()
      assert.same({ "zz", "zz" }, underlined(linter, case[1], case[2]:format(ODD)))
    end)
  end

  it("in a notebook's cell", function()
    local cells = '{"cell_type": "markdown", "metadata": {"source": "no"}, "source": ["a\\n", "b"]},\n'
      .. '{"cell_type": "code", "metadata": {}, "execution_count": null, "outputs": [], "source": [\n'
      .. '"print(1)\\n",\n"print(\\"\\u00e9\\ud83d\\ude00я\\", zz)"]},\n'
      .. '{"source": "a = 1\\nyy", "cell_type": "code", "metadata": {}, "execution_count": null, "outputs": []}'
    local text = '{"cells": [' .. cells .. '], "metadata": {}, "nbformat": 4, "nbformat_minor": 4}\n'
    assert.same({ "zz", "yy" }, underlined("ruff", "a.ipynb", text))
  end)

  it("after a byte-order mark that the tool counts", function()
    t.reset()
    require("preen").linters.mine = {
      command = "grep",
      args = { "--byte-offset", "--only-matching", "zz", "$FILENAME" },
      stdin = false,
      parser = function(output)
        local offset = tonumber(output:match("%d+"))
        return { { offset = offset, message = "a" }, { line = 1, column = offset + 1, message = "b" } }
      end,
    }
    t.open("a.txt", "\239\187\191a zz bbbbbb\n")
    assert.same({ "zz", "zz" }, vim.tbl_map(t.underlined, t.lint("mine")))
  end)
end)
