local t = require("spec.support")
local tools = require("spec.support.tools")

local UPPER = { command = "tr", args = { "a-z", "A-Z" } }
local PATIENT = { timeout_ms = 60000 }

describe("conform", function()
  local conform

  --- Has a built-in print its arguments in place of the text, and returns them.
  local function arguments_of(name)
    conform.formatters[name] = { command = t.script('echo "$@"'), changes = "anything" }
    conform.format({ formatters = { name }, timeout_ms = 60000 })
    return vim.trim(t.text())
  end

  before_each(function()
    t.reset()
    require("preen")
    conform = require("conform")
    conform.setup({ formatters = { upper = UPPER }, default_format_opts = PATIENT })
  end)

  it("words errors as configs test them, also after a save", function()
    local said = {}
    local function hear(failure)
      table.insert(said, failure)
    end
    conform.setup({
      formatters = { slow = { command = t.script("sleep 60") }, bad = { command = t.script("echo no >&2; exit 3") } },
      formatters_by_ft = { text = { "slow" } },
      format_on_save = function()
        return { timeout_ms = 50 }, hear
      end,
    })
    t.open("a.txt", "a\n")
    vim.cmd("silent write")
    conform.format({ formatters = { "bad" } }, hear)
    assert.same({ "Formatter 'slow' timeout", "Formatter 'bad' error: no" }, said)
    local failure = conform.format_lines({ "slow" }, { "a" }, { timeout_ms = 50 })
    assert.equal(require("conform.errors").ERROR_CODE.TIMEOUT, failure.code)
  end)

  it("passes over an unknown name in a list, unless no name is known", function()
    t.open("a.txt", "a\n")
    conform.formatters_by_ft.text = { "no_such_tool", { "nor_this", "upper" } }
    conform.format()
    assert.same({ "A\n", "" }, { t.text(), t.noticed() })
    conform.formatters_by_ft.text = { "no_such_tool" }
    conform.format()
    assert.matches('unknown formatter "no_such_tool"', t.noticed())
  end)

  it("has jq indent with spaces in a buffer with tabs", function()
    tools.use("jq")
    t.open("a.json", "[1]\n")
    vim.bo.expandtab, vim.bo.shiftwidth = false, 3
    conform.format({ formatters = { "jq" } })
    assert.equal("[\n   1\n]\n", t.text())
  end)

  describe("has built-ins", function()
    it("whose cwd and command can be borrowed and called", function()
      local _, _, folder =
        t.open("src/a.js", "a\n", { [".prettierrc"] = "{}", ["node_modules/.bin/prettier"] = "#!/bin/sh" })
      local prettier, ctx = require("conform.formatters.prettier"), require("conform.runner").build_context(0)
      assert.equal(folder, prettier:cwd(ctx))
      assert.equal(folder .. "/node_modules/.bin/prettier", prettier:command(ctx))
      assert.equal(folder, conform.get_formatter_config("prettier"):cwd(ctx))
    end)

    it("whose list of arguments can be extended or replaced", function()
      t.open("a.tex", "a\n", { ["localSettings.yaml"] = "" })
      local latexindent = require("conform.formatters.latexindent")
      table.insert(latexindent.args, 1, "-m")
      assert.matches("^%-m %-%-logfile=%S+ %-$", arguments_of("latexindent"))
      latexindent.args = { "own" }
      assert.equal("own", arguments_of("latexindent"))
    end)

    it("that run as before when they are only looked at", function()
      for _, name in ipairs(require("preen.tool.catalog").builtinNames("formatter")) do
        local before = require("preen.tool.registry").lookUp("formatter", name, 0).definition
        require("conform.formatters." .. name)
        local after = require("preen.tool.registry").lookUp("formatter", name, 0).definition
        assert.same(
          { name, before.command, before.cwd, before.changes },
          { name, after.command, after.cwd, after.changes }
        )
      end
    end)
  end)

  describe("uses a replaced", function()
    for _, setting in ipairs({ "format_on_save", "format_after_save" }) do
      it("format for " .. setting, function()
        conform.setup({ [setting] = {} })
        local format, calls = conform.format, 0
        conform.format = function(opts, callback)
          calls = calls + 1
          return format(vim.tbl_extend("force", opts, { formatters = { "upper" } }), callback)
        end
        local _, path = t.open("a.txt", "a\n")
        vim.cmd("silent write")
        t.wait(function()
          return t.read(path) == "A\n"
        end, "the formatted file")
        assert.equal(1, calls)
      end)
    end

    for key, replacement in pairs({
      list_formatters_for_buffer = function()
        return { "upper" }
      end,
      resolve_formatters = function()
        return { { name = "upper", available = true } }
      end,
      get_formatter_config = function()
        return UPPER
      end,
    }) do
      it(key, function()
        conform.setup({
          formatters = { same = { command = "cat" } },
          formatters_by_ft = { text = { "same" } },
          format_on_save = true,
        })
        conform[key] = replacement
        local _, path = t.open("a.txt", "a\n")
        vim.cmd("silent write")
        assert.equal("A\n", t.read(path))
      end)
    end

    it("runner.build_cmd", function()
      local runner = require("conform.runner")
      local build = runner.build_cmd
      runner.build_cmd = function(...)
        return vim.list_extend({ "env" }, vim.list_extend(vim.list_slice(build(...), 1, 2), { "X" }))
      end
      t.open("a.txt", "ab\n")
      conform.format({ formatters = { "upper" } })
      assert.equal("XX\n", t.text())
    end)
  end)

  it("has a runner that formats lines and applies them", function()
    local buf = t.open("a.txt", "a\nb\n\nc\n")
    local runner, before = require("conform.runner"), t.lines()
    local available = conform.resolve_formatters({ "no_such_tool", "upper" }, buf)
    local failure, after = runner.format_lines_sync(buf, available, 60000, nil, before, {})
    assert.same({ nil, { "A", "B", "", "C" } }, { failure, after })
    assert.is_false(runner.apply_format(buf, { "other" }, after))
    assert.is_true(runner.apply_format(buf, before, after, { start = { 4, 0 }, ["end"] = { 4, 1 } }, true))
    assert.equal("a\nb\n\nC\n", t.text())
    assert.same({ nil, true }, { runner.format_sync(buf, available, 60000) })
  end)

  it("has paths, and quotes for the shell as its options say", function()
    local fs, util = require("conform.fs"), require("conform.util")
    assert.same(
      { true, false, "../c" },
      { fs.is_subpath("/a", "/a/b"), fs.is_subpath("/a", "/ab"), fs.relative_path("/a/b", "/a/c") }
    )
    local quoted = {}
    vim.o.shellxescape = "&"
    for _, quote in ipairs({ "(", '"(', '"', "" }) do
      vim.o.shellxquote = quote
      table.insert(quoted, table.remove(util.shell_build_argv("a & b")))
    end
    vim.o.shellxescape = ""
    assert.same({ "(a ^& b)", '"(a & b)"', '"a & b"', "a & b" }, quoted)
  end)
end)
