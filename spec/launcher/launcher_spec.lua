local t = require("spec.support")
local tools = require("spec.support.tools")

--- Like a container, it passes on neither the environment nor the working directory by itself.
local function isolated(bin)
  return { "env", "-i", "--chdir=$CWD", "$ENV", "PATH=" .. (bin and bin .. ":" or "") .. "/usr/bin:/bin" }
end

describe("a launcher", function()
  local preen, folder, path, _
  before_each(function()
    t.reset()
    preen = require("preen")
    preen.setup({ lint_on = false })
    _, path, folder = t.open("src/a b.py", "x=1\n", { [".git/HEAD"] = "" })
  end)

  local function printed(definition)
    assert.is_nil(t.format_with(definition).err)
    return t.lines()
  end

  it("runs a command that this machine does not have on PATH", function()
    vim.env.PATH = "/usr/bin:/bin"
    preen.formatters.ruff_format = { launcher = isolated(tools.bin("ruff_format")) }
    assert.same({ did_edit = true }, t.format({ formatters = { "ruff_format" } }))
    assert.same({ "x = 1" }, t.lines())
  end)

  it("serves all tools, by project, and a tool may opt out", function()
    preen.setup({
      launcher = function(_, ctx)
        return vim.startswith(ctx.dirname, folder) and { "env", "WHERE=there" } or nil
      end,
    })
    local report = { command = "sh", args = { "-c", "echo at $WHERE." } }
    assert.same({ "at there." }, printed(report))
    assert.same({ "at ." }, printed(vim.tbl_extend("force", report, { launcher = false })))
    assert.same({ "at own." }, printed(vim.tbl_extend("force", report, { launcher = { "env", "WHERE=own" } })))
    t.open("b.py", "x\n")
    assert.same({ "at ." }, printed(report))
  end)

  it("leaves formatters in Lua alone", function()
    preen.setup({ launcher = { "no-such-launcher" } })
    local format = function(_, _, _, callback)
      callback(nil, { "lua" })
    end
    assert.same({ "lua" }, printed({ format = format }))
  end)

  it("starts by the nearest manifest, or else at the repository's root", function()
    assert.same({ folder }, printed({ command = "pwd", launcher = { "env" } }))
    t.write(folder .. "/src/pyproject.toml", "")
    assert.same({ folder .. "/src" }, printed({ command = "pwd", launcher = { "env" } }))
  end)

  it("gets $ROOT, $CWD and $ENV, and its own words are not mapped", function()
    local launcher = { "printf", "%s\n", folder, "$ROOT:/app", "-w=$CWD", "-e=$ENV" }
    local env = { A = folder .. "/lib", B = 1 }
    assert.same(
      { folder, folder .. ":/app", "-w=/app/src", "-e=A=/app/lib", "-e=B=1", "tool" },
      printed({
        command = "tool",
        cwd = folder .. "/src",
        env = env,
        launcher = launcher,
        path_map = { ["."] = "/app" },
      })
    )
  end)

  it("maps paths wherever an argument holds one, and nothing else", function()
    local cases = {
      { "$FILENAME", "/app/src/a b.py" },
      { "--name=$FILENAME", "--name=/app/src/a b.py" },
      { "-I$DIRNAME", "-I/app/src" },
      { "@" .. folder, "@/app" },
      { ("%s/a,%s/lib/b:%s"):format(folder, folder, folder), "/app/a,/lib/b:/app" },
      { folder .. "/library", "/app/library" },
      { folder .. "2/a", folder .. "2/a" },
      { "/other" .. folder, "/other" .. folder },
    }
    local args, expected = { "%s\n" }, {}
    for index, case in ipairs(cases) do
      args[index + 1], expected[index] = case[1], case[2]
    end
    local path_map = { [folder .. "/"] = "/app/", [folder .. "/lib"] = "/lib" }
    assert.same(expected, printed({ command = "printf", args = args, path_map = path_map }))
  end)

  it("applies the map for all tools only to those that are launched", function()
    preen.setup({ path_map = { ["."] = "/app" } })
    assert.same({ path }, printed({ command = "echo", args = { "$FILENAME" } }))
    assert.same({ "/app/src/a b.py" }, printed({ command = "echo", args = { "$FILENAME" }, launcher = { "env" } }))
  end)

  it("keeps a file name as text in a shell string, though it passes on no variables", function()
    t.edit(folder .. "/$(touch x) 'a'.py")
    local definition = { command = "echo", args = "$FILENAME | tr a-z A-Z", path_map = { ["."] = "/app" } }
    definition.launcher = { "env", "-i", "PATH=/usr/bin:/bin" }
    assert.same({ "/APP/$(TOUCH X) 'A'.PY" }, printed(definition))
  end)

  it("asks the launched program what it can do, and asks again when a lock file changes", function()
    local bin = t.project({ tool = "#!/bin/sh\necho old\n" })
    local function args(_, ctx)
      return {
        "-c",
        "echo " .. require("preen.tool.probe").probe(vim.tbl_extend("force", ctx, { executable = "tool" }), {}),
      }
    end
    local definition = { command = "sh", args = args, launcher = isolated(bin) }
    assert.same({ "old" }, printed(definition))
    t.write(bin .. "/tool", "#!/bin/sh\necho new\n")
    assert.same({ "old" }, printed(definition))
    t.write(folder .. "/uv.lock", "")
    assert.same({ "new" }, printed(definition))
  end)

  it("is named when it is missing or wrong", function()
    assert.matches(
      'launcher "no%-such" was not found',
      t.format_with({ command = "cat", launcher = { "no-such" } }).err
        .. t.noticed()
        .. (preen.get_formatter_info("mine").available_msg or "")
    )
    for launcher, problem in pairs({ [{}] = "names no program", ["uv run"] = "expected a list of strings" }) do
      preen.formatters.mine.launcher = function()
        return launcher
      end
      assert.matches(problem, preen.get_formatter_info("mine").available_msg)
    end
  end)

  it("shows in the info window", function()
    preen.setup({
      formatters_by_ft = { python = { "black" } },
      launcher = { "env", "A=1" },
      path_map = { ["."] = "/app" },
    })
    preen.setup({ trust = false })
    vim.cmd("Preen info")
    assert.matches("/env A=1 black\n +sees " .. vim.pesc(folder) .. " as /app\n", t.text())
  end)

  describe("with the project at another path", function()
    local there
    before_each(function()
      there = t.project({ ["src/a b.py"] = "import os\n", ["src/b.py"] = "" })
      t.write(folder .. "/src/b.py", "")
      t.write(path, "import os\n")
      vim.cmd("silent edit")
      preen.setup({ launcher = isolated(tools.bin("ruff")), path_map = { [folder] = there }, trust = false })
    end)

    it("gives findings, also from SARIF's URIs", function()
      preen.linters.sarif = {
        command = "ruff",
        args = { "check", "--no-cache", "--select=F401", "--output-format=sarif", "$FILENAME" },
        stdin = false,
        parser = require("preen.parser").from_sarif(),
      }
      assert.equal("os", t.underlined(t.lint("sarif")[1]))
      assert.equal(2, #t.lint("ruff"))
    end)

    it("gives findings through nvim-lint's parsers", function()
      require("lint").linters.theirs = {
        cmd = "ruff",
        args = { "check", "--no-cache", "--select=F401", "--output-format=sarif" },
        stdin = false,
        ignore_exitcode = true,
        parser = require("lint.parser").for_sarif(),
      }
      require("lint").try_lint("theirs")
      assert.equal("os", t.underlined(t.settled()[1]))
    end)

    it("maps the files that a message names, and no other text", function()
      local line = ("$FILENAME:1:1: like %s/src/b.py:3, not %s/src/route"):format(there, there)
      local parser = require("preen.parser").from_errorformat("%f:%l:%c: %m")
      preen.linters.mine = { command = "echo", args = { line }, parser = parser }
      assert.equal(("like %s/src/b.py:3, not %s/src/route"):format(folder, there), t.lint("mine")[1].message)
    end)

    it("says what failed in this machine's terms", function()
      local failing = { command = "sh", args = { "-c", 'echo "error: cannot parse $0" >&2; exit 2', "$DIRNAME/b.py" } }
      assert.matches("cannot parse b%.py$", t.format_with(failing).err)
    end)
  end)

  describe("and trust:", function()
    local function ran(launcher, more)
      local mark = t.project({}) .. "/ran"
      local linter = { command = "touch", args = { mark }, launcher = launcher, parser = function() end }
      preen.setup({ lint_on = true, linters_by_ft = { python = { "mine" } } })
      preen.linters.mine = vim.tbl_extend("force", linter, more or {})
      vim.cmd("silent bwipeout")
      t.edit(path)
      t.wait(function()
        return vim.uv.fs_stat(mark) or t.noticed() ~= ""
      end)
      return vim.uv.fs_stat(mark) ~= nil
    end

    it("viewing a file starts none until the project is trusted", function()
      assert.is_false(ran({ "env" }))
      assert.matches("mine is held back: its launcher env may run project code", t.noticed())
      vim.cmd("Preen trust")
      t.settled()
      t.notices = {}
      assert.is_true(ran({ "env" }))
    end)

    it("one may say that the project has no say in it", function()
      assert.is_true(ran({ "env", executes_code = false }))
    end)

    it("that does not free a tool that runs project code", function()
      assert.is_false(ran({ "env", executes_code = false }, { executes_code = true }))
    end)

    it("nor a launcher that came with the project", function()
      t.write(folder .. "/bin/run", '#!/bin/sh\nexec "$@"\n')
      assert.is_false(ran({ "bin/run", executes_code = false }))
    end)
  end)
end)
