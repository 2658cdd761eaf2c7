local t = require("spec.support")
local w = require("spec.windows.support")

if not w.active then
  return
end

--- Never ends, starts a child that does not either, and holds its last argument open so that it cannot be removed.
local STUBBORN = [[
  const fs = require("fs");
  const [pids, file] = process.argv.slice(2);
  if (file) {
    fs.openSync(file, fs.constants.O_RDONLY | 0x10000000);
    require("child_process").spawn(process.execPath, [__filename, pids], { detached: true, stdio: "ignore" });
  }
  fs.appendFileSync(pids, process.pid + "\n");
  setTimeout(() => {}, 600000);
]]

describe("on Windows, a tool's processes and its temporary copy go", function()
  local preen, path, folder, pid_file, stubborn
  before_each(function()
    preen = w.start()
    path, folder = w.open("a.txt", "one\n")
    pid_file = w.project({}) .. "/pids"
    stubborn = { command = w.shim(STUBBORN), args = { pid_file, "$FILENAME" }, stdin = false }
  end)

  local function start()
    preen.formatters.stubborn = stubborn
    preen.format({ formatters = { "stubborn" }, async = true })
    local pids = t.pids_in(pid_file, 2)
    assert.same({ true, true, 3 }, { t.alive(pids[1]), t.alive(pids[2]), #t.files_in(folder) })
  end

  local function assert_all_gone()
    t.wait_until_gone(t.pids_in(pid_file, 2))
    t.wait(function()
      return #t.files_in(folder) == 2
    end, "the copy to be removed")
    assert.same({ ".git", "a.txt" }, t.files_in(folder))
  end

  it("on a timeout", function()
    assert.matches("timed out", t.format_with(stubborn, { timeout_ms = 15000 }).err)
    assert_all_gone()
  end)

  it("when a newer run starts", function()
    start()
    t.format_with({ command = "ruff", args = { "format", "-" } })
    assert_all_gone()
  end)

  it("when the buffer is deleted", function()
    start()
    vim.cmd.bwipeout()
    assert_all_gone()
  end)

  it("when Neovim quits", function()
    local config = ("require('preen').formatters.x = %s"):format(vim.inspect(stubborn))
    local started =
      "lua vim.wait(50000, function() return vim.fn.filereadable(%q) == 1 and #vim.fn.readfile(%q) == 2 end)"
    local format = "lua require('preen').format({ formatters = { 'x' }, async = true })"
    local result = t.run_nvim(config, { format, started:format(pid_file, pid_file), "qall" }, { path })
    local errors = vim.trim((result.stderr:gsub("preen: formatting a%.txt[: %a]*", "")))
    assert.same({ 0, "", { ".git", "a.txt" } }, { result.code, errors, t.files_in(folder) })
    assert_all_gone()
  end)
end)
