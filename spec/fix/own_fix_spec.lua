-- `:Preen fix` against each tool's own command on a copy of the file.
local t = require("spec.support")
local tools = require("spec.support.tools")

local RUFF = { ["ruff.toml"] = 'lint.select = ["F", "I", "UP", "W"]\n' }
local PYTHON = "import sys, os\nfrom typing import List\ndef f(a: List[int]):\n    import re\n    import io\n"
  .. 'print(sys, f"яя😀", "{}".format(f))  \n'
local NOTEBOOK = '{"cells": [{"cell_type": "code", "execution_count": null, "metadata": {}, "outputs": [],\n'
  .. '"source": ["import os\\n", "print(1)"]}], "metadata": {}, "nbformat": 4, "nbformat_minor": 4}\n'

local CASES = {
  { "ruff", "a.py", PYTHON, RUFF, "ruff check --fix -n" },
  { "ruff", "crlf.py", (PYTHON:gsub("\n", "\r\n")), RUFF, "ruff check --fix -n" },
  { "ruff", "bom.py", '\239\187\191"""a\rb\fc"""\nimport os\nimport sys\n\nprint(sys)\n', RUFF, "ruff check --fix -n" },
  { "ruff", "a.ipynb", NOTEBOOK, RUFF, "ruff check --fix -n" },
  {
    "eslint",
    "a.js",
    '/* \226\128\168 */ var a = "яя😀";;\nif (!!a) console.log(a)\n',
    {
      ["eslint.config.js"] = "module.exports = [{ rules: { 'no-var': 2, 'prefer-const': 2, curly: 2, semi: 2, "
        .. "'no-extra-semi': 2, 'no-extra-boolean-cast': 2 } }];\n",
    },
    "eslint --fix",
  },
  { "shellcheck", "a.sh", "#!/bin/sh\ncd $1\necho `echo $2`\n", {}, "shellcheck -f diff a.sh | git apply #" },
  { "markdownlint", "a.md", "#Title\n* a\n    * b\n+ c  http://a.example   \n\n\n\ntext\n", {}, "markdownlint --fix" },
  { "codespell", "a.txt", "Teh éteh and teh “recieve” ba\n", {}, "codespell -w" },
  {
    "stylelint",
    "a.css",
    "a { top: 0px; color: #FFFFFF }\n",
    { [".stylelintrc.json"] = '{ "rules": { "length-zero-no-unit": true, "color-hex-length": "short" } }' },
    "stylelint --fix",
  },
}

describe(":Preen fix", function()
  local preen
  local function open(linters, name, text, files)
    tools.use(unpack(linters))
    preen.setup({ trust = false, lint_on = false, linters_by_ft = { ["*"] = linters } })
    return select(2, t.open(name, text, files))
  end
  before_each(function()
    t.reset()
    preen = require("preen")
  end)

  for _, case in ipairs(CASES) do
    local linter, name, text, files, command = unpack(case)
    it(("ends with the bytes that %s leaves in %s, in one undo step"):format(linter, name), function()
      tools.use("git")
      local path = open({ linter }, name, text, files)
      local copy = t.project(vim.tbl_extend("error", { [name] = text }, files))
      vim.system({ "sh", "-c", command .. " " .. name }, { cwd = copy }):wait()
      assert.are_not.equal(text, t.read(copy .. "/" .. name))
      vim.cmd("Preen fix")
      vim.cmd("silent write")
      assert.equal(t.read(copy .. "/" .. name), t.read(path))
      vim.cmd("silent undo | silent write")
      assert.equal(text, t.read(path))
    end)
  end

  it("passes the linter's added arguments to its fix mode", function()
    preen.linters.ruff = { append_args = { "--ignore", "F401" } }
    open({ "ruff" }, "a.py", 'import os\n\nprint(f"a")\n', RUFF)
    vim.cmd("Preen fix")
    assert.equal('import os\n\nprint("a")\n', t.text())
  end)

  it("fixes no finding that a filter hides", function()
    preen.linters.ruff = {
      filter = function(diagnostic)
        return diagnostic.code ~= "F401"
      end,
    }
    open({ "ruff" }, "a.py", 'import os\n\nprint(f"a")\n', RUFF)
    vim.cmd("Preen fix")
    assert.equal('import os\n\nprint("a")\n', t.text())
  end)

  it("reaches the same end by the findings' own edits", function()
    open({ "ruff" }, "a.py", PYTHON, RUFF)
    vim.cmd("Preen fix")
    local own = t.text()
    vim.cmd("silent undo")
    vim.cmd("%Preen fix")
    assert.equal(own, t.text())
  end)

  it("keeps to a range as its lines go, and leaves a block a body", function()
    local text = "import a\ndef f():\n    import b\n    import c\nimport d\n"
    open({ "ruff" }, "a.py", text, { ["ruff.toml"] = 'lint.select = ["F401"]\n' })
    vim.cmd("3,4Preen fix")
    assert.equal("import a\ndef f():\n    pass\nimport d\n", t.text())
  end)

  it("leaves out the correction that another linter finds to be a syntax error", function()
    open({ "codespell", "ruff" }, "a.py", "whlie = 1  # teh\n", RUFF)
    vim.cmd("Preen fix here")
    assert.matches("not kept, because it adds a syntax error", t.noticed())
    vim.cmd("Preen fix")
    assert.equal("whlie = 1  # the\n", t.text())
    assert.matches("a fix from codespell was left out", t.noticed())
  end)

  it("asks Neovim's parser where no linter knows the language", function()
    open({ "codespell" }, "a.lua", "local retrun = 1 -- teh\n")
    vim.cmd("Preen fix")
    assert.equal("local retrun = 1 -- the\n", t.text())
  end)

  it("fixes a code block to its end, and leaves it sound", function()
    local text = "- a\n\n  ```python\n  def f():\n      import os\n      import sys\n  ```\n"
    tools.use("ruff")
    preen.setup({ trust = false, lint_on = false, linters_by_ft = { markdown = { "injected" }, python = { "ruff" } } })
    t.open("a.md", text, RUFF)
    vim.cmd("Preen fix")
    assert.equal("- a\n\n  ```python\n  def f():\n      pass\n  ```\n", t.text())
  end)

  it("makes no edit in a notebook's JSON from a cell's lines", function()
    open({ "ruff" }, "a.ipynb", NOTEBOOK, RUFF)
    vim.cmd("%Preen fix")
    assert.equal(NOTEBOOK, t.text())
  end)
end)
