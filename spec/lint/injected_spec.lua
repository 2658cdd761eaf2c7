local t = require("spec.support")
local tools = require("spec.support.tools")

local function marks()
  return vim.tbl_map(function(d)
    return ("%s %s %d %s"):format(d.source, d.code, d.lnum + 1, t.underlined(d))
  end, t.lint())
end

describe("the linter injected", function()
  local preen
  before_each(function()
    t.reset()
    tools.use("shellcheck", "ruff")
    preen = require("preen")
    preen.linters_by_ft = { markdown = { "injected" }, sh = { "shellcheck" }, python = { "ruff" } }
  end)

  it("places findings behind quotes and indents, and tells the dialect", function()
    t.open(
      "a.md",
      table.concat({
        "> ```bash",
        "> [[ -n яя😀 ]] || echo яя😀 $1",
        "> ```",
        "",
        "- item",
        "",
        "  ```sh",
        "  [[ -n $2 ]]",
        "  ```",
        "",
        "```py",
        'print("я", zz)',
        "```",
        "",
      }, "\n")
    )
    assert.same({
      "shellcheck SC2157 2 яя😀",
      "shellcheck SC2086 2 $1",
      "shellcheck SC3010 8 [[ -n $2 ]]",
      "ruff F821 12 zz",
    }, marks())
  end)

  it("fixes within a block, and gives new lines its prefix", function()
    local text =
      "> ```python\n> import sys\n> import os, re\n>\n> print(os, re)\n> ```\n\n> ```bash\n> echo $1\n> ```\n"
    t.open("a.md", text, { ["ruff.toml"] = '[lint]\nselect = ["F401", "E401"]\n' })
    vim.cmd("Preen fix")
    assert.equal(
      '> ```python\n> import os\n> import re\n>\n> print(os, re)\n> ```\n\n> ```bash\n> echo "$1"\n> ```\n',
      t.text()
    )
  end)

  it("leaves out the rules of ignore_codes", function()
    preen.linters.injected = { options = { ignore_codes = { "F821" } } }
    t.open("a.md", "```python\nimport os\nzz\n```\n", { ["ruff.toml"] = '[lint]\nselect = ["F"]\n' })
    assert.same({ "ruff F401 2 os" }, marks())
  end)

  it("gives a linter that reads files a copy, and a parser the block as its buffer", function()
    preen.linters_by_ft.sh = { "mine" }
    preen.linters.mine = {
      command = "cat",
      args = { "$FILENAME" },
      stdin = false,
      parser = function(output, buf)
        return { { line = 2, message = output .. t.text(buf) .. vim.bo[buf].filetype } }
      end,
    }
    local _, _, folder = t.open("a.md", "# T\n\n```sh\none\ntwo\n```\n")
    local found = t.lint()[1]
    assert.same({ "one\ntwo\none\ntwo\nsh", "two" }, { found.message, t.underlined(found) })
    assert.same({ { "a.md" }, 1 }, { t.files_in(folder), #vim.api.nvim_list_bufs() })
  end)

  it("holds back a block's linter that runs project code until it is asked for", function()
    preen.linters.shellcheck = { executes_code = true }
    t.open("a.md", "```bash\necho $1\n```\n")
    assert.same({}, marks())
    assert.matches("shellcheck is held back", t.noticed())
    vim.cmd("Preen lint")
    assert.equal(1, #t.settled())
  end)

  it("keeps the other blocks' findings when a linter fails on one", function()
    preen.linters.ruff = { command = t.script("echo broken >&2; exit 3") }
    t.open("a.md", "```python\nzz\n```\n\n```bash\necho $1\n```\n")
    assert.same({ "shellcheck SC2086 6 $1" }, marks())
    assert.matches("ruff failed in the python block at line 2: broken", t.noticed())
  end)
end)
