local t = require("spec.support")
local w = require("spec.windows.support")

if not w.active then
  return
end

local CONFIG = [[return {
  formatters_by_ft = { python = { "ruff_format" }, javascript = { "prettier" } },
  linters_by_ft = { python = { "ruff" }, javascript = { "eslint" } },
}]]

describe("on Windows,", function()
  local folder, python, javascript
  before_each(function()
    w.start(assert(loadstring(CONFIG))())
    local files = {
      [".git/HEAD"] = "",
      ["config.lua"] = CONFIG,
      ["ruff.toml"] = 'lint.select = ["F"]\n',
      ["eslint.config.js"] = 'module.exports = [{ rules: { "no-extra-semi": 1 } }];\n',
    }
    python, javascript = {}, {}
    for index, name in ipairs(w.NAMES) do
      python[index], javascript[index] = ("src\\%s.py"):format(name), ("src\\%s.js"):format(name)
      files["src/" .. name .. ".py"], files["src/" .. name .. ".js"] = "import os\r\nx=1\r\n", "f( 1 );;\r\n"
    end
    folder = w.project(files)
    vim.api.nvim_set_current_dir(folder)
  end)

  local function assert_all(names, text)
    for _, name in ipairs(names) do
      assert.same({ name, text }, { name, t.read(folder .. "/" .. name) })
    end
    assert.equal(2 * #w.NAMES, #t.files_in(folder .. "/src"))
  end

  describe("a run over files", function()
    local echo = vim.api.nvim_echo
    before_each(function()
      vim.api.nvim_echo = function() end
    end)
    after_each(function()
      vim.api.nvim_echo = echo
    end)

    local function run(command, names)
      local words = vim.tbl_map(function(name)
        return (name:gsub("\\", "/"):gsub(" ", "\\ "))
      end, names)
      vim.cmd(("silent Preen %s %s"):format(command, table.concat(words, " ")))
      t.wait(function()
        return #t.notices > 0
      end, "the summary")
      return t.noticed()
    end

    it("formats closed files, and keeps their CRLF", function()
      assert.equal("preen: formatted 10 of 10 files", run("format", python))
      assert_all(python, "import os\r\n\r\nx = 1\r\n")
    end)

    it("takes a path with backslashes", function()
      vim.cmd([[silent Preen format src\plain.py]])
      t.wait(function()
        return #t.notices > 0
      end)
      assert.equal("preen: formatted 1 of 1 file", t.noticed())
    end)

    it("formats the buffer of an open file that is named in another spelling", function()
      local buf = w.edit(folder .. "/src/plain.py")
      vim.fn.setline(2, "y=2")
      run("format", { folder:upper() .. "/SRC/PLAIN.py" })
      assert.same(
        { "import os\n\ny = 2\n", "import os\r\nx=1\r\n" },
        { t.text(buf), t.read(folder .. "/src/plain.py") }
      )
    end)

    it("lints into the quickfix list", function()
      local names = { javascript[4], unpack(python) }
      run("lint", names)
      local found = vim.tbl_map(function(item)
        return vim.fs.basename(vim.api.nvim_buf_get_name(item.bufnr))
      end, vim.fn.getqflist())
      local expected = vim.tbl_map(vim.fs.basename, names)
      table.sort(found)
      table.sort(expected)
      assert.same(expected, found)
    end)

    it("leaves a read-only file alone", function()
      vim.uv.fs_chmod(folder .. "/src/plain.py", tonumber("444", 8))
      assert.matches("read%-only", run("format", { python[1] }))
      assert_all({ python[1] }, "import os\r\nx=1\r\n")
    end)

    it("says that a folder needs git", function()
      assert.matches("needs git", run("format", { "src" }))
    end)
  end)

  describe("bin/preen.cmd", function()
    local function preen(args, options)
      local argv = vim.list_extend({ t.root .. "/bin/preen.cmd" }, args)
      local command = require("preen.process.windows").forWindows({ argv = argv, env = (options or {}).env })
      local result = vim.system(command.argv, { env = command.env, stdin = (options or {}).stdin }):wait(300000)
      return result.code, result.stdout, result.stderr
    end

    local function configured(args, names, options)
      return preen(vim.list_extend(vim.list_extend(args, { "--config", "config.lua" }), names), options)
    end

    it("checks, and then formats, with ruff.exe", function()
      local code, stdout = configured({ "format", "--check" }, python)
      assert.same({ 1, 10 }, { code, select(2, stdout:gsub("not formatted: src/", "")) })
      assert.matches("src/é я 日本.py\n", stdout, 1, true)
      assert.equal(0, (configured({ "format" }, python)))
      assert_all(python, "import os\r\n\r\nx = 1\r\n")
      assert.equal(0, (configured({ "format", "--check" }, python)))
    end)

    it("formats with an npm shim", function()
      assert.equal(0, (configured({ "format" }, javascript)))
      assert_all(javascript, "f(1);\r\n")
    end)

    it("prints findings as lines, JSON and SARIF", function()
      local code, stdout = configured({ "lint" }, { python[4], javascript[4] })
      assert.equal(1, code)
      assert.matches("^src/a&b.js:1:8: .-\nsrc/a&b.py:1:8: .-F401", stdout)
      assert.equal(10, #vim.json.decode((select(2, configured({ "lint", "--json" }, python)))))
      local sarif = vim.json.decode((select(2, configured({ "lint", "--format", "sarif" }, { python[2] }))))
      assert.equal("src/a%20b.py", sarif.runs[1].results[1].locations[1].physicalLocation.artifactLocation.uri)
    end)

    it("applies fixes", function()
      assert.equal(0, (configured({ "lint", "--fix" }, python)))
      assert_all(python, "x=1\r\n")
    end)

    for name, newline in pairs({ CRLF = "\r\n", LF = "\n" }) do
      it("filters standard input byte for byte, with " .. name, function()
        local input = { stdin = ('x="\26я"\ny=2\n'):gsub("\n", newline) }
        local code, stdout = configured({ "format", "--stdin-filename", "a.py" }, { "-" }, input)
        assert.same({ 0, (('x = "\26я"\ny = 2\n'):gsub("\n", newline)) }, { code, stdout })
      end)
    end

    it("prints a diff that names the file with slashes", function()
      assert.matches(
        "^%-%-%- a/src/plain.py\n.*\n%+x = 1\r\n",
        (select(2, configured({ "format", "--diff" }, { python[1] })))
      )
    end)

    it("lets the project's files choose the tools", function()
      assert.same(
        { 1, "not formatted: src/plain.py\n" },
        { unpack({ preen({ "format", "--check", python[1] }) }, 1, 2) }
      )
    end)

    it("exits with 2 for a usage error, and without Neovim", function()
      assert.equal(2, (preen({ "frmat" })))
      local code, _, stderr = preen({ "--help" }, { env = { PREEN_NVIM = "no-such-nvim" } })
      assert.same({ 2, true }, { code, stderr:find("Neovim 0.10 or later is needed") ~= nil })
    end)
  end)
end)
