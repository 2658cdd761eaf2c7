local n = require("spec.compat.adapted")
local t = require("spec.support")
local tools = require("spec.support.tools")

local SCRIPT = "#!/bin/sh\necho $1 end\n"
local BLOCK = "{\na\n}\n"

describe("guard", function()
  local ft, events

  --- Runs a command, waits for the format that it starts, and returns the last event.
  local function formatted(command)
    events = {}
    vim.cmd(command or "Guard fmt")
    t.wait(function()
      return #events == 2
    end, "the format")
    assert.equal("pending", events[1].status)
    return events[2]
  end

  local function on_disk()
    return t.read(vim.api.nvim_buf_get_name(0))
  end

  local function upper(_, _, text)
    return text:upper()
  end

  before_each(function()
    t.reset()
    for _, name in ipairs({ "Guard", "GuardFmt", "GuardEnable", "GuardDisable" }) do
      pcall(vim.api.nvim_del_user_command, name)
    end
    require("preen")
    ft, events = require("guard.filetype"), {}
    vim.api.nvim_create_autocmd("User", {
      group = vim.api.nvim_create_augroup("preen.spec", {}),
      pattern = "GuardFmt",
      callback = function(event)
        table.insert(events, event.data)
      end,
    })
  end)

  after_each(function()
    vim.g.guard_config = nil
  end)

  it("formats after a save with the catalog's tools, and writes again", function()
    tools.use("isort", "ruff")
    ft("c, python"):fmt("isort"):append("ruff"):extra("--config", 'format.quote-style="single"')
    t.open("a.py", 'import sys, os\nx="a"\n')
    assert.same({ status = "done" }, formatted("silent write"))
    assert.same({ { cmd = "isort" }, { cmd = "ruff" } }, events[1].using)
    assert.equal("import os\nimport sys\n\nx = 'a'\n", on_disk())
    assert.same({ false, {} }, { vim.bo.modified, require("preen").formatters_by_ft })
    assert.truthy(ft.c and #vim.api.nvim_get_autocmds({ group = "Guard", buffer = 0 }) > 0)
  end)

  it("finishes the format of :wq", function()
    tools.use("shfmt")
    local path = t.project({ ["a.sh"] = "echo   a\n" }) .. "/a.sh"
    t.run_nvim('require("preen") require("guard.filetype")("sh"):fmt("shfmt")', { "wq" }, { path })
    assert.equal("echo a\n", t.read(path))
  end)

  it("runs tables with cmd, args, stdin, fname and env, and functions that give one", function()
    tools.use("shfmt")
    ft("sh")
      :fmt(function()
        return { cmd = "shfmt", args = { "-w", "-i", vim.bo.shiftwidth }, fname = true }
      end)
      :append({ cmd = "sh", args = { "cat; echo $A $B" }, stdin = true, env = { A = "a" } })
      :extra("-c")
      :env({ B = "b" })
    t.open("a.sh", BLOCK)
    vim.bo.shiftwidth = 3
    formatted("GuardFmt")
    assert.equal("{\n   a\n}\na b\n", on_disk())
  end)

  it("changes nothing if one formatter fails, is missing or is late", function()
    tools.use("black")
    t.open("a.py", "a = (\n")
    for message, tool in pairs({
      ["guard:black failed: .*[Cc]annot"] = "black",
      ['"no%-such%-program" was not found'] = { cmd = "no-such-program", stdin = true },
      ["timed out after 20 ms"] = { cmd = "sleep", args = { "60" }, stdin = true, timeout = 20 },
      ['"no_such_tool" is not in preen\'s catalog; define it in formatters.NAME'] = "no_such_tool",
      ["needs stdin = true or fname = true"] = { cmd = "true" },
      ["broken"] = {
        fn = function()
          error("broken")
        end,
      },
    }) do
      ft("python"):fmt({ fn = upper }):append(tool)
      local event = formatted()
      assert.same({ "failed", "a = (\n" }, { event.status, t.text() })
      assert.matches(message, event.msg)
      assert.matches(message, t.noticed())
    end
  end)

  it("runs fn in a coroutine that its callbacks resume", function()
    tools.use("shfmt")
    ft("sh"):fmt({
      fn = function(_, _, text)
        local co = assert(coroutine.running())
        vim.system({ "shfmt" }, { stdin = text }, function(result)
          coroutine.resume(co, result.code == 0 and result.stdout or result)
        end)
        return coroutine.yield()
      end,
    })
    t.open("a.sh", BLOCK)
    formatted()
    assert.equal("{\n\ta\n}\n", t.text())
    n.type_line("(")
    assert.matches("4:1", formatted().msg)
  end)

  it("ends a superseded format before it announces the next", function()
    ft("text"):fmt({ fn = coroutine.yield })
    t.open("a.txt", "a\n")
    vim.cmd("Guard fmt")
    vim.cmd("Guard fmt")
    assert.same(
      { "pending", "failed", "pending" },
      vim.tbl_map(function(event)
        return event.status
      end, events)
    )
  end)

  it("formats a range", function()
    tools.use("shfmt")
    ft("sh"):fmt("shfmt"):append({ fn = upper })
    t.open("a.sh", "a   1\nb   2\nc   3\n")
    formatted("2Guard fmt")
    assert.equal("a   1\nB 2\nc   3\n", t.text())
  end)

  it("skips tools by ignore_patterns, find and ignore_error", function()
    local function adding(word, tool)
      return vim.tbl_extend("error", tool, { cmd = "sh", args = { "-c", "cat; echo " .. word }, stdin = true })
    end
    ft("text")
      :fmt(adding("ignored", { ignore_patterns = "%.txt$" }))
      :append(adding("found", { find = { "absent", "marker" } }))
      :append(adding("unfound", { find = "absent" }))
      :append(adding("clean", { ignore_error = true }))
    t.open("a.txt", "a\n", { marker = "" })
    formatted()
    vim.diagnostic.set(
      vim.api.nvim_create_namespace("other"),
      0,
      { { lnum = 0, col = 0, message = "e", severity = 1 } }
    )
    formatted()
    assert.equal("a\nfound\nclean\nfound\n", t.text())
  end)

  it('formats with "lsp", by name or by default', function()
    tools.use("clangd")
    t.open("a.c", "int   a;\n")
    vim.lsp.start({ cmd = { "clangd" }, name = "clangd" })
    t.wait(function()
      return #vim.lsp.get_clients({ bufnr = 0 }) > 0
    end)
    require("guard").setup({ lsp_as_default_formatter = true })
    formatted("silent write")
    assert.equal("int a;\n", on_disk())
    ft("c"):fmt("lsp"):append({ fn = upper })
    n.type_line("int   b;")
    formatted()
    assert.equal("INT A;\nINT B;\n", on_disk())
    ft("c"):fmt({ fn = require("guard.lsp").format })
    n.type_line("int   c;")
    formatted()
    assert.equal("INT A;\nINT B;\nint c;\n", on_disk())
  end)

  it("obeys vim.g.guard_config and the switches", function()
    ft("text"):fmt({ fn = upper })
    local buf = t.open("a.txt", "a\n")
    vim.g.guard_config = { fmt_on_save = false, save_on_fmt = false }
    vim.cmd("silent write")
    assert.same({}, events)
    formatted()
    assert.same({ "A\n", "a\n" }, { t.text(), on_disk() })
    vim.g.guard_config = { always_save = true }
    formatted()
    assert.equal("A\n", on_disk())
    for off, on in pairs({ ["Guard disable-fmt"] = "Guard enable-fmt", ["GuardDisable " .. buf] = "GuardEnable" }) do
      events = {}
      vim.cmd(off)
      vim.cmd("silent write")
      assert.same({}, events)
      vim.cmd(on)
      assert.equal("done", formatted("silent write").status)
    end
  end)

  it("lints by itself with the catalog's tools, until that is switched off", function()
    tools.use("shellcheck", "codespell")
    ft("sh"):lint("shellcheck"):extra("--exclude=SC2164")
    ft("*"):lint("codespell")
    local found = n.open_linted("a.sh", "#!/bin/sh\ncd /я\necho я $1 teh\n")
    assert.same({ "$1", "teh" }, vim.tbl_map(t.underlined, found))
    assert.equal(3, #n.after(function()
      n.type_line("echo $2")
    end))
    vim.cmd("Guard disable-lint")
    assert.same({}, vim.diagnostic.get(0))
    assert.equal(3, #n.after(function()
      vim.cmd("Guard enable-lint")
    end))
  end)

  it("lints only on request without auto_lint", function()
    tools.use("shellcheck")
    vim.g.guard_config = { auto_lint = false }
    ft("sh"):lint("shellcheck")
    require("preen").setup({ linters_by_ft = { sh = { "witness" } }, linters = { witness = { lint = function() end } } })
    assert.same({ "witness" }, select(2, n.open_linted("a.sh", SCRIPT)))
    vim.cmd("Guard lint")
    assert.equal(1, #t.settled())
  end)

  it("parses with from_regex and from_json, also what fn gives", function()
    tools.use("shellcheck")
    local lint = require("guard.lint")
    ft("sh"):lint({
      cmd = "shellcheck",
      args = { "-f", "gcc" },
      fname = true,
      parse = lint.from_regex({
        source = "gcc",
        regex = ":(%d+):(%d+): (%a+): (.*) %[(.*)%]",
        groups = { "lnum", "col", "severity", "message", "code" },
        severities = { note = lint.severities.warning },
      }),
    }):append({
      stdin = true,
      fn = function(lines)
        local co = coroutine.running()
        vim.system({ "shellcheck", "-f", "json1", "-" }, { stdin = lines }, function(result)
          coroutine.resume(co, result.stdout)
        end)
        return coroutine.yield()
      end,
      parse = lint.from_json({
        source = "json",
        get_diagnostics = function(output)
          return vim.json.decode(output).comments
        end,
        attributes = {
          severity = "level",
          col_end = function(item)
            return item.endColumn
          end,
        },
      }),
    })
    local by_source = {}
    for _, found in ipairs((n.open_linted("a.sh", SCRIPT))) do
      by_source[found.source] = { found.lnum, found.col, found.severity, found.code }
    end
    assert.same({ gcc = { 1, 5, 2, "SC2086" }, json = { 1, 5, 3, 2086 } }, by_source)
  end)

  it("parses a JSON document on each line", function()
    tools.use("ruff")
    local function located(key)
      return function(item)
        return item.location[key]
      end
    end
    ft("python"):lint({
      cmd = "ruff",
      args = { "check", "--select=F401", "--output-format=json-lines", "-" },
      stdin = true,
      parse = require("guard.lint").from_json({
        lines = true,
        attributes = { lnum = located("row"), col = located("column") },
      }),
    })
    assert.same({ "os", "sys" }, vim.tbl_map(t.underlined, (n.open_linted("a.py", "import os\nimport sys\n"))))
  end)

  it("knows guard-collection's names", function()
    local names = {
      fmt = "clang-format dart mixformat npm_groovy_lint npm_groovy_lint_fix ruff_fix sql-formatter sqlfluff_fix swift-format",
      lint = "clang-tidy golangci-lint eslint_d",
    }
    t.open("a.txt", "")
    for method, kind in pairs({ fmt = "formatter", lint = "linter" }) do
      for name in names[method]:gmatch("%S+") do
        local chain = ft("text")
        chain[method](chain, name)
        assert.is_nil(require("preen.tool.registry").lookUp(kind, "guard:" .. name, 0).problem)
      end
    end
  end)

  it("names what is not supported and the native way", function()
    t.open("a.txt", "a\n")
    ft("text"):fmt({ fn = upper, events = {} })
    formatted()
    vim.cmd("Guard nothing")
    vim.cmd("GuardEnable 999")
    assert.matches("events is not supported; use lint_on.*no subcommand.*not the number of", t.noticed())
    for message, mistake in pairs({
      [":append() must follow :fmt()"] = function()
        ft("c"):append("a")
      end,
      ['use formatters_by_ft["*"]'] = function()
        ft("*"):fmt("a")
      end,
      ["do_lint_single is not supported; use :Guard lint"] = function()
        require("guard.lint").do_lint_single()
      end,
      ['"guard.util") is not supported; use :Guard'] = function()
        require("guard.util")
      end,
    }) do
      assert.error_matches(mistake, message, 1, true)
    end
  end)

  it("leaves the real plugin its modules and commands", function()
    local real =
      t.project({ ["lua/guard/filetype.lua"] = "return {}", ["plugin/guard.vim"] = "command Guard let g:real = 1" })
    local config = ('vim.opt.rtp:append(%q) require("preen") require("guard.filetype")'):format(real)
    local report = 'lua io.stdout:write(vim.g.real, vim.fn.exists(":GuardFmt"), tostring((pcall(require, "guard"))))'
    local result = t.run_nvim(config, { "Guard", report, "qa!" })
    assert.same({ "10false", "" }, { result.stdout, result.stderr })
  end)
end)
