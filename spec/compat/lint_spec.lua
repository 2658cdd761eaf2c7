local support = require("spec.support")
local tools = require("spec.support.tools")

--- A parser that reports all that the tool printed.
local function verbatim(output)
  return { { lnum = 0, col = 0, message = vim.trim(output) } }
end

local function pluck(key, diagnostics)
  return vim.tbl_map(function(diagnostic)
    return diagnostic[key]
  end, diagnostics)
end

describe("lint", function()
  local lint
  before_each(function()
    support.reset()
    lint = require("preen") and require("lint")
  end)

  local function run(...)
    lint.try_lint(...)
    return support.settled()
  end

  --- What a linter of this definition prints.
  local function printed(linter, opts)
    lint.linters.mine = vim.tbl_extend("keep", linter, { parser = verbatim })
    return run("mine", opts)[1].message
  end

  describe("a linter of one's own", function()
    local path, folder
    before_each(function()
      path, folder = select(2, support.open("a.txt", "text\n"))
    end)

    it("gets the file's name unless it reads stdin or declines", function()
      assert.equal(path, printed({ cmd = "echo" }))
      assert.equal("a", printed({ cmd = "echo", args = { "a" }, append_fname = false }))
      assert.equal("text", printed({ cmd = "cat", stdin = true }))
    end)

    it("may have functions for cmd, for arguments and for itself", function()
      local function name()
        return vim.fn.expand("%:t")
      end
      local function echo()
        return "echo"
      end
      assert.equal("a.txt 3", printed({ cmd = echo, args = { name, function() end, 3 }, stdin = true }))
      lint.linters.mine = function()
        return { cmd = "echo", args = { name() }, stdin = true, parser = verbatim }
      end
      local buf = vim.api.nvim_get_current_buf()
      vim.cmd("new")
      assert.equal("a.txt", support.lint("mine", { bufnr = buf })[1].message)
    end)

    it("has its env in place of all but PATH, its cwd and its stream", function()
      local lines = vim.split(printed({ cmd = "env", stdin = true, env = { A = "1" } }), "\n")
      lines = vim.tbl_filter(function(line)
        return not vim.startswith(line, "NVIM=")
      end, lines)
      table.sort(lines)
      assert.same({ "A=1", "PATH=" .. vim.env.PATH }, lines)
      assert.equal(folder, printed({ cmd = "pwd", stdin = true, cwd = folder }))
      assert.equal("/", printed({ cmd = "pwd", stdin = true, cwd = folder }, { cwd = "/", unknown = true }))
      assert.equal("e", printed({ cmd = support.script("echo o; echo e >&2"), stream = "stderr" }))
      assert.equal("", support.noticed())
    end)

    it("fails on an exit code unless it is ignored", function()
      lint.linters.mine = {
        cmd = "false",
        ignore_exitcode = true,
        parser = function()
          return {}
        end,
      }
      run("mine")
      assert.equal("", support.noticed())
      lint.linters.mine.ignore_exitcode = false
      run("mine")
      assert.matches("mine failed: it exited with code 1", support.noticed())
    end)

    it("may have a chunk parser that publishes later", function()
      local seen = ""
      local parser = {
        on_chunk = function(chunk)
          seen = seen .. chunk
        end,
        on_done = vim.schedule_wrap(function(publish, bufnr)
          publish(verbatim(seen), bufnr)
        end),
      }
      assert.equal("text", printed({ cmd = "cat", parser = parser }))
    end)

    it("may be kept as a module, also in place of a built-in", function()
      local module = [[
        return { cmd = "cat", parser = function(output) return { { lnum = 0, col = 0, message = output } } end }
      ]]
      local config =
        support.project({ ["lua/lint/linters/kept.lua"] = module, ["lua/lint/linters/flake8.lua"] = module })
      vim.opt.runtimepath:append(config)
      finally(function()
        vim.opt.runtimepath:remove(config)
      end)
      assert.same({ "text\n" }, pluck("message", run("kept")))
      assert.equal("cat", lint.linters.flake8.cmd)
    end)

    it("is explained when it is incomplete", function()
      lint.linters.mine = { cmd = "cat" }
      run("mine")
      assert.matches("linters.mine: needs a parser", support.noticed())
    end)

    it("runs through lint(), and can be cancelled", function()
      lint.lint({ name = "direct", cmd = "cat", parser = verbatim })
      assert.same({ "direct" }, lint.get_running())
      assert.same({ lint.get_namespace("direct") }, pluck("namespace", support.settled()))
      lint.lint({ name = "slow", cmd = "sleep", args = { "60" }, stdin = true, parser = verbatim }):cancel()
      assert.same({}, lint.get_running())
    end)

    it("is seen in its own spelling by filter and wrap_linter", function()
      lint.linters.other = { cmd = "echo", parser = verbatim }
      lint.linters.mine = { cmd = "cat", args = { "-n" }, parser = verbatim, tag = true }
      local diagnostics = run({ "mine", "other" }, {
        filter = function(linter)
          return linter.tag and linter.cmd == "cat" and linter.name == "mine"
        end,
        wrap_linter = function(linter)
          linter.args = vim.list_extend({ linter.cmd }, linter.args)
          linter.cmd = "echo"
          return linter
        end,
      })
      assert.same({ "cat -n " .. path }, pluck("message", diagnostics))
      assert.same({ "-n" }, lint.linters.mine.args)
    end)
  end)

  it("resolves filetypes from a table that was replaced", function()
    lint.linters_by_ft = { a = { "x" }, b = { "y", "x" }, ["b.c"] = { "z" }, ["*"] = { "all" } }
    assert.equal(lint.linters_by_ft, require("preen").linters_by_ft)
    assert.same({ "x", "y" }, lint._resolve_linter_by_ft("a.b"))
    assert.same({ "z" }, lint._resolve_linter_by_ft("b.c"))
    assert.same({}, lint._resolve_linter_by_ft("d"))
  end)

  it("has nothing for an unknown name", function()
    assert.is_nil(lint.linters.nothing)
    assert.is_false((pcall(require, "lint.linters.nothing")))
  end)

  it("shows every built-in with a list of strings and functions, and starts nothing for it", function()
    support.open("a.txt", "text\n")
    local system = stub(vim, "system")
    finally(function()
      system:revert()
    end)
    for _, name in ipairs(require("preen.tool.catalog").builtinNames("linter")) do
      local linter = lint.linters[name]
      assert.equal(linter, require("lint.linters." .. name))
      assert.is_true(vim.islist(linter.args), name)
      for _, argument in ipairs(linter.args) do
        local word = type(argument) == "function" and argument() or argument
        assert.is_nil(tostring(word):find("%$%u*_?FILEN?A?M?E?$"), name)
      end
    end
    assert.stub(system).was_not_called()
    assert.same({}, require("preen").linters)
  end)

  it("shows what was set through preen, and leaves it in force", function()
    support.open("a.txt", "text\n")
    local preen = require("preen")
    assert.equal("flake8", lint.linters.flake8.cmd)
    preen.linters.flake8 = { command = "other" }
    assert.equal("other", lint.linters.flake8.cmd)
    preen.linters.native = { command = "echo", args = { "a" }, parser = verbatim, message_format = "<#{m}>" }
    table.insert(lint.linters.native.args, "b")
    assert.same({ "<a b>" }, pluck("message", run("native")))
  end)

  it("keeps arguments that depend on the buffer when others are inserted", function()
    require("preen").linters.native = {
      command = "echo",
      stdin = false,
      args = function(_, ctx)
        return vim.list_extend({ "run" }, vim.list_extend(vim.split(ctx.filetype, "%."), { "end", "$FILENAME" }))
      end,
      parser = verbatim,
    }
    local native = lint.linters.native
    table.insert(native.args, 2, "second")
    table.insert(native.args, "last")
    local _, path = support.open("a.txt", "text\n")
    vim.bo.filetype = "x.y"
    assert.same({ "run second x y end last " .. path }, pluck("message", run("native")))
    native.args = { "only" }
    assert.same({ "only " .. path }, pluck("message", run("native")))
    native.args = { path, "once" }
    assert.same({ path .. " once" }, pluck("message", run("native")))
  end)

  describe("an edited built-in", function()
    local SOURCE = 'x = "😀😀" ; y = undefined\n'

    local edits = {
      ["by table.insert"] = function()
        table.insert(lint.linters.flake8.args, "--select=E702,F821")
      end,
      ["through its module"] = function()
        require("lint.linters.flake8").args = {
          "--select=E702,F821",
          "--format=%(path)s:%(row)d:%(col)d:%(code)s:%(text)s",
          "-",
        }
      end,
      ["by merging, with fields of another plugin's"] = function()
        local extra = { prepend_args = { "--bogus" }, condition = error }
        lint.linters.flake8 = vim.tbl_deep_extend("force", lint.linters.flake8, extra)
        vim.list_extend(lint.linters.flake8.args, { "--select=E702,F821" })
      end,
      ["by a function that calls it"] = function()
        local original = lint.linters.flake8
        lint.linters.flake8 = function()
          local linter = original()
          table.insert(linter.args, 1, "--select=E702,F821")
          return linter
        end
      end,
      ["by lint.util.wrap"] = function()
        lint.linters.flake8 = require("lint.util").wrap(lint.linters.flake8, function(diagnostic)
          return (diagnostic.code == "E702" or diagnostic.code == "F821") and diagnostic or nil
        end)
      end,
    }

    for how, edit in pairs(edits) do
      it(how .. " keeps exact positions", function()
        tools.use("flake8")
        support.open("a.py", SOURCE)
        edit()
        assert.same({ ";", "undefined" }, vim.tbl_map(support.underlined, run("flake8")))
        assert.equal("", support.noticed())
      end)

      it(how .. " keeps its trust rule", function()
        tools.use("flake8")
        support.open("a.py", SOURCE, { [".flake8"] = "[flake8:local-plugins]\n" })
        edit()
        assert.same({}, run("flake8"))
        assert.matches("flake8 is held back", support.noticed())
      end)
    end

    it("keeps both under another name", function()
      tools.use("luacheck")
      lint.linters.copy = vim.deepcopy(lint.linters.luacheck)
      vim.fn.chdir(select(3, support.open("a.lua", 'print("😀", nothing)\n')))
      assert.same({ "nothing" }, vim.tbl_map(support.underlined, run("copy")))
      support.open("a.lua", "print(nothing)\n", { [".luacheckrc"] = "" })
      assert.same({}, run("copy"))
      assert.matches("copy is held back", support.noticed())
    end)

    it("starts the language server only if asked", function()
      tools.use("shellcheck")
      support.open("a.sh", "#!/bin/sh\necho $1\n")
      require("preen").setup({})
      lint.try_lint("shellcheck")
      assert.same({ 1, {} }, { #support.settled(), vim.lsp.get_clients({ bufnr = 0 }) })
      require("preen").setup({ server = true })
      lint.try_lint("shellcheck")
      assert.same({ 1, 1 }, { #support.settled(), #vim.lsp.get_clients({ bufnr = 0 }) })
    end)

    it("keeps its fixes when wrapped", function()
      tools.use("shellcheck")
      local buf = support.open("a.sh", '#!/bin/sh\necho "😀" $1\n')
      local function with_only_the_code(found)
        found.message = found.code
        return found
      end
      lint.linters.shellcheck = require("lint.util").wrap(lint.linters.shellcheck, with_only_the_code)
      assert.same({ "SC2086" }, pluck("message", run("shellcheck")))
      require("preen.plugin")
      vim.cmd("Preen fix")
      assert.equal('echo "😀" "$1"', support.lines(buf)[2])
    end)

    it("has a parser that places diagnostics when called alone", function()
      tools.use("flake8")
      local buf, path, folder = support.open("a.py", SOURCE, { ["b.py"] = "import os\n" })
      local flake8 = lint.linters.flake8
      local output = vim.system({ "flake8", flake8.args[1], "--select=E702,F401", path, "b.py" }, { cwd = folder })
      local diagnostics = flake8.parser(output:wait().stdout, buf, folder)
      assert.equal(1, #diagnostics)
      assert.equal(";", support.underlined(vim.tbl_extend("error", diagnostics[1], { bufnr = buf })))
      assert.same({}, flake8.parser("", buf, folder))
    end)
  end)
end)
