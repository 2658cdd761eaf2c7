local t = require("spec.support")
local tools = require("spec.support.tools")

local START = [[
  local root, options, path = ...
  vim.opt.runtimepath:prepend(root)
  require("preen").setup(vim.tbl_extend("force", options, {
    formatters = { upper = { command = "tr", args = { "a-z", "A-Z" } } },
    formatters_by_ft = { text = { "upper" } },
    default_format_opts = { timeout_ms = 60000 },
  }))
  vim.cmd.edit(path)
]]

local AUTO_SAVES = {
  ["an autocommand"] = "vim.cmd('autocmd InsertLeave,TextChanged * ++nested silent update')",
  ["a timer"] = [[vim.api.nvim_create_autocmd({ "InsertLeave", "TextChanged" }, { callback = function()
    vim.defer_fn(function() vim.cmd("silent update") end, 10)
  end })]],
  ["a Vimscript timer"] = [[vim.cmd("autocmd InsertLeave,TextChanged * call timer_start(10, {-> execute('update')})")]],
}

local SETUPS = {
  format_on_save = { { format_on_save = true }, "" },
  format_after_save = { { format_after_save = true }, "" },
  ["a user's own autocommand"] = {
    vim.empty_dict(),
    "vim.cmd([[autocmd BufWritePre * lua require('preen').format()]])",
  },
}

describe("undo and redo", function()
  local editor, path
  local function ask(code, ...)
    return vim.rpcrequest(editor, "nvim_exec_lua", code, { ... })
  end
  local function press(keys, saved)
    vim.rpcrequest(editor, "nvim_input", keys)
    t.wait(function()
      return ask("return not vim.bo.modified and require('preen').status() == ''") and t.read(path) == saved
    end, keys .. " to save " .. saved)
  end
  before_each(function()
    t.reset()
    path = t.project({ ["a.txt"] = "A\n" }) .. "/a.txt"
    editor = vim.fn.jobstart({ vim.v.progpath, "--clean", "--embed", "--headless", "-n" }, { rpc = true })
  end)
  after_each(function()
    vim.fn.jobstop(editor)
  end)

  for title, setup in vim.spairs(SETUPS) do
    for saver, code in vim.spairs(AUTO_SAVES) do
      it(("get past %s when %s saves"):format(title, saver), function()
        ask(START, t.root, setup[1], path)
        ask(setup[2] .. code)
        press("ob<Esc>", "A\nB\n")
        press("u", "A\nb\n")
        press("u", "A\n")
        press("<C-r>", "A\nb\n")
        press("<C-r>", "A\nB\n")
        press("u", "A\nb\n")
        press("oc<Esc>", "A\nB\nC\n")
      end)
    end
  end

  it("leave a save by the user to be formatted", function()
    ask(START, t.root, { format_on_save = true }, path)
    press("ob<Esc>:w<CR>", "A\nB\n")
    press("oc<Esc>od<Esc>u:w<CR>", "A\nB\nC\n")
    ask("vim.cmd('undo | write')")
    assert.equal("A\nB\nC\n", t.read(path))
  end)
end)

describe("gq", function()
  before_each(t.reset)

  local function after_gq(name, text, formatters, keys)
    require("preen").setup({ formatters_by_ft = { _ = formatters }, default_format_opts = { timeout_ms = 60000 } })
    t.open(name, text)
    vim.bo.textwidth, vim.bo.formatexpr = 16, "v:lua.require'preen'.formatexpr()"
    vim.cmd("normal! " .. (keys or "gggqG"))
    return t.text()
  end

  it("wraps prose that a formatter only trimmed, in one undo step", function()
    local text = "one two three four five  \nsix\n"
    assert.equal("one two three\nfour five six\n", after_gq("COMMIT_EDITMSG", text, { "trim_whitespace" }))
    vim.cmd("silent undo")
    assert.equal(text, t.text())
  end)

  it("leaves a paragraph as a formatter changed it", function()
    require("preen").formatters.upper = { command = "tr", args = { "a-z", "A-Z" } }
    assert.equal("A\nB\n\n1 2\n", after_gq("a.txt", "a\nb\n\n1\n2\n", { "upper" }))
  end)

  it("wraps comments and formats code", function()
    tools.use("stylua")
    assert.equal(
      "-- one two three\n-- four\n---@type a\n---@type b\na = 1\nb = 2\n",
      after_gq("a.lua", "-- one two three four\n---@type a\n---@type b\na=1\nb = 2\n", { "stylua" })
    )
  end)

  for title, formatters in vim.spairs({ no = {}, ["a failing"] = { "broken" }, ["an idle"] = { "trim_whitespace" } }) do
    it(("joins no code with %s formatter"):format(title), function()
      require("preen").formatters.broken = { command = "false" }
      assert.equal(
        "#!/bin/sh\n# a b\nc\nd # e\nf\n",
        after_gq("a.sh", "#!/bin/sh\n# a\n# b\nc\nd # e\nf\n", formatters)
      )
      assert.equal(
        "/*\n * a b\n */\n#if c\n#endif\n/* d */ e =\n* f;\n// g h\n",
        after_gq("a.c", "/*\n * a\n * b\n */\n#if c\n#endif\n/* d */ e =\n* f;\n// g\n// h\n", formatters)
      )
    end)
  end

  it("wraps a docstring, but no other string", function()
    local code = 'def f():\n    """a\n    b\n\n    >>> c\n    d\n    """\n    e = """\n    f\n    g\n    """\n'
    assert.equal(code:gsub("a\n    b", "a b"), after_gq("a.py", code, {}))
  end)

  it("spares Markdown's front matter, headings, code and tables", function()
    local rest = "```\nf\ng\n```\n\n    h\n    i\n\nj | k\n--|--\nl | m\n"
    assert.equal(
      "---\na: 1\nb: 2\n---\n# c\nd e\n" .. rest,
      after_gq("a.md", "---\na: 1\nb: 2\n---\n# c\nd\ne\n" .. rest, { "trim_whitespace" })
    )
  end)

  it("can be repeated", function()
    assert.equal("a b\nc d\ne\nf\n", after_gq("a.txt", "a\nb\nc\nd\ne\nf\n", { "trim_whitespace" }, "gqjj."))
  end)
end)
