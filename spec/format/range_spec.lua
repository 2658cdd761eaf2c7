local t = require("spec.support")
local tools = require("spec.support.tools")

local function lines(first, last)
  return { start = { first, 0 }, ["end"] = { last, #vim.fn.getline(last) } }
end

describe("formatting a range", function()
  local preen
  before_each(function()
    t.reset()
    preen = require("preen")
    preen.setup({
      formatters = { upper = { command = "tr", args = { "a-z", "A-Z" } } },
      default_format_opts = { timeout_ms = 60000 },
    })
  end)

  it("takes the visual selection, a command's range and gq", function()
    preen.formatters_by_ft.text = { "upper" }
    t.open("a.txt", "a\nb\nc\nd\ne\nf\n")
    vim.keymap.set("x", "Q", preen.format, { buffer = true })
    vim.cmd("normal 2GVQ\27")
    vim.cmd("4Preen format")
    vim.bo.formatexpr = "v:lua.require'preen'.formatexpr()"
    vim.cmd("normal! 6Ggqq")
    assert.same({ "a", "B", "c", "D", "e", "F" }, t.lines())
  end)

  it("leaves gq to Neovim where there is no formatter", function()
    t.open("a.txt", "a\nb\n")
    vim.bo.formatexpr = "v:lua.require'preen'.formatexpr()"
    vim.cmd("normal! gqj")
    assert.same({ "a b" }, t.lines())
  end)

  it("keeps a tool's own range flags within the range", function()
    t.open("a.txt", "a\nb\nc\n")
    t.format_with({ command = "tr", args = { "a", "a" }, range_args = { "a-z", "A-Z" } }, { range = lines(2, 2) })
    assert.same({ "a", "B", "c" }, t.lines())
  end)

  it("only respaces a line that the tool would join with others", function()
    tools.use("stylua")
    t.open("a.lua", "f(a,\n  b+1,\n  c+2)\n")
    t.format({ formatters = { "stylua" }, range = lines(2, 2) })
    assert.equal("f(a,\n  b + 1,\n  c+2)\n", t.text())
  end)

  it("takes neighbouring reworded lines one by one", function()
    tools.use("shfmt")
    local before, after = { "a=`x`", "b=`y`", "c=$[1]", "if a", "then b; fi" }, { "a=$(x)", "b=$(y)", "c=$((1))" }
    for row, line in ipairs(after) do
      t.open("a.sh", table.concat(before, "\n") .. "\n")
      t.format({ formatters = { "shfmt" }, range = lines(row, row) })
      assert.same(vim.tbl_extend("force", before, { [row] = line }), t.lines())
    end
  end)

  it("formats one line after multibyte text", function()
    tools.use("stylua")
    t.open("a.lua", "local a='яя😀'\nlocal b=2\nlocal c=3\n")
    t.format({ formatters = { "stylua" }, range = lines(2, 2) })
    assert.equal("local a='яя😀'\nlocal b = 2\nlocal c=3\n", t.text())
  end)

  it("makes the whole move of an import or none of it", function()
    tools.use("isort")
    local before = { "import sys", "import os", "import re", "import abc" }
    for line = 1, #before do
      t.open("a.py", table.concat(before, "\n") .. "\n")
      assert.is_nil(t.format({ formatters = { "isort" }, range = lines(line, line) }).err)
      assert.same(vim.fn.sort(before), vim.fn.sort(t.lines()))
    end
    t.format({ formatters = { "isort" }, range = lines(1, 4) })
    assert.same(vim.fn.sort(before), t.lines())
  end)

  it("indents a nested statement to fit its context", function()
    tools.use("shfmt", "black")
    t.open("a.sh", "if a; then\n\tif b; then\nc   1\n\tfi\nfi\nd   2\n")
    t.format({ formatters = { "shfmt" }, range = lines(3, 3) })
    assert.equal("if a; then\n\tif b; then\n\t\tc 1\n\tfi\nfi\nd   2\n", t.text())
    t.open("a.py", "if a:\n  b( 1 )\n  c( 2 )\n")
    t.format_with({ command = "black", args = { "-q", "-" } }, { range = lines(3, 3) })
    assert.equal("if a:\n  b( 1 )\n  c(2)\n", t.text())
  end)

  it("follows the range through a chain that adds lines", function()
    preen.formatters.split = { command = "tr", args = { " ", "\n" } }
    t.open("a.txt", "a b\nc d\ne f\n")
    t.format({ formatters = { "split", "upper" }, range = lines(2, 2) })
    assert.same({ "a b", "C", "D", "e f" }, t.lines())
  end)

  it("applies to format_lines", function()
    local range = { start = { 2, 0 }, ["end"] = { 2, 0 } }
    assert.same({ "a", "B" }, select(2, preen.format_lines({ "upper" }, { "a", "b" }, { range = range })))
  end)

  describe("of changed lines", function()
    local folder
    before_each(function()
      tools.use("git")
      folder = t.project({ ["sub/a b.txt"] = "a\r\nb\r\nc\r\nd\r\ne\r\n", ["new.txt"] = "x\ny\n" })
      for _, argv in ipairs({ { "git", "init" }, { "git", "add", "sub" } }) do
        assert.equal(0, vim.system(argv, { cwd = folder }):wait().code)
      end
    end)

    it("touches saved and unsaved changes only", function()
      t.edit(folder .. "/sub/a b.txt")
      assert.same({ did_edit = false }, t.format({ formatters = { "upper" }, changed = true }))
      vim.fn.setline(2, "saved")
      vim.cmd("silent write")
      vim.fn.append(4, "unsaved")
      t.format({ formatters = { "upper" }, changed = true })
      assert.same({ "a", "SAVED", "c", "d", "UNSAVED", "e" }, t.lines())
    end)

    it("stays within a range", function()
      t.edit(folder .. "/sub/a b.txt")
      vim.fn.setline(1, { "x", "b", "y" })
      t.format({ formatters = { "upper" }, changed = true, range = lines(2, 5) })
      assert.same({ "x", "b", "Y", "d", "e" }, t.lines())
    end)

    it("compares a file in conflict with our side", function()
      local conflict = [[
        entry=$(git ls-files -s sub) && git rm -q --cached "sub/a b.txt" &&
        printf '%s\n' "$entry" | sed 's/ 0\t/ 2\t/' | git update-index --index-info]]
      assert.equal(0, vim.system({ "sh", "-c", conflict }, { cwd = folder }):wait().code)
      t.edit(folder .. "/sub/a b.txt")
      vim.fn.setline(2, "x")
      t.format({ formatters = { "upper" }, changed = true })
      assert.same({ "a", "X", "c", "d", "e" }, t.lines())
    end)

    it("takes an untracked file as all changed", function()
      t.edit(folder .. "/new.txt")
      t.format({ formatters = { "upper" }, changed = true })
      assert.same({ "X", "Y" }, t.lines())
    end)
  end)
end)
