local t = require("spec.support")
local w = require("spec.windows.support")

if not w.active then
  return
end

local ECHO = "console.log(JSON.stringify(process.argv.slice(2)))"
local UPPER = 'process.stdout.write(require("fs").readFileSync(0, "utf8").toUpperCase())'

local function received(definition)
  assert.is_nil(t.format_with(definition).err)
  return vim.json.decode(t.text())
end

describe("on Windows,", function()
  local path, folder, shim, script
  before_each(function()
    w.start()
    path, folder = w.open("a&echo x 100% (1).txt", "[1]\n")
    shim, script = w.shim(ECHO)
  end)

  describe("a .cmd shim", function()
    -- stylua: ignore
    for _, args in ipairs({
      { "a b", "", "(x)", "a;b,c=d" },
      { "a&b", "a|b", "<a>", "a^b", "^" },
      { "100%", "%OS%", "!OS!", "%*", "%1" },
      { 'say "hi"', '"&echo x', '{"a":"b&c"}', 'a\\"b' },
      { "dir\\", "a b\\", "\\\\server\\share" },
      { "é", "я 日本", "😀" },
    }) do
      it("gets " .. table.concat(args, " "), function()
        assert.same(args, received({ command = shim, args = args }))
      end)
    end

    it("may lie in a folder with special characters", function()
      local home = w.project({ ["Program Files (x86)/a&b/t.cmd"] = ('@node "%s" %%*\r\n'):format(script) })
      assert.same({ "a b" }, received({ command = home .. "/Program Files (x86)/a&b/t", args = { "a b" } }))
    end)

    it("may take its arguments one by one", function()
      local home = w.project({ ["t.bat"] = ('@node "%s" "%%~2" %%1\r\n'):format(script) })
      assert.same({ "c&d (1)", "a b" }, received({ command = home .. "/t.bat", args = { "a b", "c&d (1)" } }))
    end)

    it("passes on its exit code", function()
      assert.matches("exited with code 3", t.format_with({ command = w.shim("process.exit(3)") }).err)
    end)

    it("is refused a line break, and a line that is too long", function()
      assert.matches("line break", t.format_with({ command = shim, args = { "a\nb" } }).err)
      assert.matches("longer than", t.format_with({ command = shim, args = { ("x"):rep(9000) } }).err)
    end)
  end)

  describe("args as a shell string, without sh,", function()
    it("are split as sh would, and keep backslashes", function()
      local args = [['a b' "c d" C:\x\y --name=$FILENAME "$DIRNAME/z" $OS %OS% '']]
      local expected = { "a b", "c d", [[C:\x\y]], "--name=" .. path, folder .. "/z", "Windows_NT", "Windows_NT", "" }
      assert.same(expected, received({ command = shim, args = args }))
    end)

    it("take prepend_args", function()
      assert.same({ "it's", "a" }, received({ command = shim, args = "a", prepend_args = { "it's" } }))
    end)

    it("may hold a pipe", function()
      local args = ("'%s' $FILENAME | node '%s'"):format(script, select(2, w.shim(UPPER)))
      assert.same({ path:upper() }, received({ command = "node", args = args }))
    end)

    it("may hold redirections", function()
      t.write(path, '["disk"]\n')
      assert.same({ "DISK" }, received({ command = w.shim(UPPER), args = "< $FILENAME 2>/dev/null" }))
    end)

    it("say what needs sh", function()
      assert.matches("a substitution, which needs sh", t.format_with({ command = shim, args = "$(date)" }).err)
    end)

    it("refuse a name that a pipe would expand", function()
      w.open("%OS%.txt", "x\n")
      assert.matches("cmd.exe would change", t.format_with({ command = shim, args = "$FILENAME | sort" }).err)
    end)
  end)

  it("bash.exe is known as a shell, and gets file names as variables", function()
    local tool = { name = "x", definition = {}, executable = [[C:\Program Files\Git\bin\Bash.EXE]] }
    local ctx = require("preen.tool.context").contextOf(vim.api.nvim_get_current_buf())
    local command = require("preen.tool.command").buildCommand(tool, { "-c", "cat $FILENAME" }, ctx)
    assert.same({ 'cat "$PREEN_FILENAME"', path }, { command.argv[3], command.env.PREEN_FILENAME })
  end)

  it("cmd /c is refused a name that it would run, and takes others", function()
    local definition = { command = "cmd", args = { "/c", "node", script, "$FILENAME" } }
    assert.matches("cmd would run part of this file's name", t.format_with(definition).err)
    local plain = w.open("a (1).txt", "[1]\n")
    assert.same({ plain }, received(definition))
  end)

  it("a launcher may be a shim, and its paths are mapped in any spelling", function()
    local spelled = folder:upper():gsub("/", "\\")
    local definition = { command = "tool", args = { "$FILENAME", "--config=" .. spelled .. "\\etc\\Rc" } }
    definition.launcher, definition.path_map = { shim, "$CWD" }, { [folder:lower()] = "/app" }
    assert.same({ "/app", "tool", "/app/" .. vim.fs.basename(path), "--config=/app/etc/Rc" }, received(definition))
  end)
end)
