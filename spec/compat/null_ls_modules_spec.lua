local actions = require("spec.support.actions")
local n = require("spec.compat.adapted")
local t = require("spec.support")
local tools = require("spec.support.tools")

local BLOCK = "if true; then\necho a\nfi\n"

local function names(sources)
  return vim.tbl_map(function(source)
    return source.name
  end, sources)
end

describe("null-ls", function()
  local null_ls, builtins

  local function use(...)
    null_ls.setup({ sources = { ... }, default_timeout = 60000 })
  end

  local function marking(name)
    local function fn()
      return { { row = 1, message = name } }
    end
    return { name = name, method = null_ls.methods.DIAGNOSTICS, filetypes = { "text" }, generator = { fn = fn } }
  end

  before_each(function()
    t.reset()
    require("preen")
    null_ls = require("null-ls")
    builtins = null_ls.builtins
  end)

  it("lists sources as statuslines read them", function()
    use(builtins.formatting.shfmt.with({ disabled_filetypes = { "zsh" } }), function()
      return builtins.diagnostics.codespell
    end)
    local shfmt, codespell = unpack(require("null-ls.sources").get_available("sh"))
    assert.same({ { sh = true, zsh = false }, { _all = true } }, { shfmt.filetypes, codespell.filetypes })
    assert.same({ true, "shfmt" }, { shfmt.methods[null_ls.methods.FORMATTING], shfmt.generator.opts.command })
    assert.same({ "codespell" }, names(null_ls.get_source({ filetype = "zsh" })))
    assert.same({ "shfmt" }, names(null_ls.get_source("fmt")))
    assert.is_false(require("null-ls.generators").can_run("text", null_ls.methods.FORMATTING))
  end)

  it("switches sources and takes their findings away", function()
    use(marking("one"), marking("two"))
    t.open("a.txt", "a\n")
    local function shows(...)
      local wanted = { ... }
      t.wait(function()
        local messages = vim.tbl_map(function(diagnostic)
          return diagnostic.message
        end, vim.diagnostic.get(0))
        table.sort(messages)
        return vim.deep_equal(wanted, messages)
      end, "the findings of " .. vim.inspect(wanted))
    end
    shows("one", "two")
    null_ls.disable("one")
    shows("two")
    null_ls.toggle({})
    shows("one")
    null_ls.enable({ id = 2 })
    null_ls.deregister("one")
    shows("two")
    assert.same({ "two" }, names(null_ls.get_sources()))
  end)

  it("lets only none-ls's built-ins be required, and keeps as keys those that were named", function()
    assert.is_false((pcall(require, "null-ls.builtins.formatting.shellcheck")))
    assert.is_false((pcall(require, "null-ls.builtins.formatting.jq")))
    assert.equal("black", require("null-ls.builtins.formatting.black").name)
    use(builtins.formatting.jq)
    assert.same({ "jq" }, vim.tbl_keys(require("null-ls.builtins").formatting))
  end)

  it("tells no tool of the buffer's indent", function()
    tools.use("shfmt", "jq")
    use(builtins.formatting.shfmt, builtins.formatting.jq)
    for name, texts in pairs({
      ["a.sh"] = { BLOCK, "if true; then\n\techo a\nfi\n" },
      ["a.json"] = { "[1]\n", "[\n  1\n]\n" },
    }) do
      t.open(name, texts[1])
      vim.bo.expandtab, vim.bo.shiftwidth = true, 3
      assert.equal(texts[2], n.format())
    end
  end)

  for how, args in pairs({ rewrites = { "-w", "$FILENAME" }, prints = { "$FILENAME" }, lists = { "-l", "$FILENAME" } }) do
    it(("gives a copy to a formatter whose own args name the file, which it %s"):format(how), function()
      tools.use("shfmt")
      use(builtins.formatting.shfmt.with({ args = args }))
      local _, path = t.open("a.sh", "echo   saved\n")
      vim.api.nvim_buf_set_lines(0, 0, -1, true, { "echo   typed" })
      assert.equal(how == "lists" and "echo   typed\n" or "echo typed\n", n.format())
      assert.equal("echo   saved\n", t.read(path))
    end)
  end

  it("passes extra_args to a linter's fixing call too", function()
    tools.use("codespell")
    use(builtins.diagnostics.codespell.with({ extra_args = { "--ignore-words-list=teh" } }))
    n.open_linted("a.txt", "teh recieve\n")
    require("preen.plugin")
    vim.cmd("Preen fix")
    assert.same({ "teh receive\n", "preen: applied the safe fixes of null-ls:codespell" }, { t.text(), t.noticed() })
  end)

  it("has the helpers that sources are made of", function()
    local helpers, asked = require("null-ls.helpers"), 0
    local _, path, folder = t.open("src/a.txt", "a\nb\n", {
      ["node_modules/.bin/mine"] = '#!/bin/sh\necho "$PWD" "$@"',
      ["package.json"] = '{ "mine": {} }',
    })
    local source = helpers.make_builtin({
      method = null_ls.methods.FORMATTING,
      filetypes = { "text" },
      factory = helpers.formatter_factory,
      generator_opts = {
        command = "mine",
        args = { "own" },
        prepend_extra_args = true,
        dynamic_command = require("null-ls.helpers.command_resolver").from_node_modules(),
        cwd = helpers.cache.by_bufnr(function(params)
          asked = asked + 1
          return require("null-ls.utils").cosmiconfig("mine")(params.bufname)
        end),
      },
    })
    vim.cmd("Preen trust")
    use(source.with({ extra_args = { "extra" }, meta = {} }))
    n.format()
    assert.same({ folder .. " extra own\n", 1 }, { n.format(), asked })

    local args = helpers.range_formatting_args_factory({ "-" }, "--from", "--to", { row_offset = -1, col_offset = -1 })
    local range = { row = 2, col = 1, end_row = 2, end_col = 2 }
    local params = { method = null_ls.methods.RANGE_FORMATTING, bufname = path, content = { "a", "b" }, range = range }
    assert.same({ "-", "--from", 2, "--to", 3 }, args(params))
  end)

  it("shows of a source for many files what is about this one", function()
    local buf, _, folder = t.open("a.txt", "a\n")
    local source = marking("many")
    source.generator = {
      multiple_files = true,
      fn = function()
        local other = vim.fn.bufadd(folder .. "/b.txt")
        return {
          { message = "own", bufnr = buf },
          { message = "no", bufnr = other },
          { message = "no", filename = folder .. "/c.txt" },
        }
      end,
    }
    local found = n.after(function()
      use(source)
    end)
    assert.same({ 1, "own", "" }, { #found, found[1].message, t.noticed() })
  end)

  it("makes no buffer to learn which sources a closed file has", function()
    use(builtins.formatting.shfmt.with({
      condition = function()
        return true
      end,
    }))
    require("guard.filetype")("sh"):fmt("shfmt")
    local document = require("preen.document.file").fileDocument(t.project({ ["a.sh"] = BLOCK }) .. "/a.sh")
    document.buffer = error
    assert.same({ "guard:shfmt", "null-ls:shfmt" }, require("preen.tool.select").suppliedTools("formatter", document))
    assert.is_table(require("preen.tool.registry").lookUp("formatter", "guard:shfmt", document).definition)
  end)

  it("offers Go's actions only on a type, and says what is missing", function()
    use(builtins.code_actions.gomodifytags, builtins.code_actions.impl)
    vim.env.PATH = t.project({})
    t.open("a.go", "package a\n\ntype T struct {\n\tA int\n}\n\ntype N int\n\nfunc f() {\n}\n")
    local counts = {}
    for row = 1, 10 do
      vim.api.nvim_win_set_cursor(0, { row, 0 })
      counts[row] = #actions.menu()
    end
    assert.same({ 0, 0, 7, 7, 7, 0, 1, 0, 0, 0 }, counts)
    vim.api.nvim_win_set_cursor(0, { 4, 0 })
    actions.pick("Clear struct tags")
    n.notice('gomodifytags failed: command "gomodifytags" was not found')
  end)
end)
