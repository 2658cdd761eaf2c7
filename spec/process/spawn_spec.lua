local t = require("spec.support")

describe("a tool's process", function()
  local preen, buf, folder, pid_file, _
  before_each(function()
    t.reset()
    preen = require("preen")
    buf, _, folder = t.open("a.txt", "one\n")
    pid_file = t.project({}) .. "/pids"
  end)

  --- Ignores every polite signal, and so does its child.
  local function stubborn()
    local script = ("trap '' INT TERM HUP\nsleep 600 &\necho $! >>%s\necho $$ >>%s\nwait"):format(pid_file, pid_file)
    return { command = t.script(script), stdin = false }
  end

  local function start_stubborn()
    preen.formatters.stubborn = stubborn()
    preen.format({ formatters = { "stubborn" }, async = true })
    return t.pids_in(pid_file, 2)
  end

  local function assert_all_gone(pids)
    t.wait_until_gone(pids)
    assert.same({ "a.txt" }, t.files_in(folder))
  end

  it("ends with its children on a timeout", function()
    local result = t.format_with(stubborn(), { timeout_ms = 1500 })
    assert.matches("timed out after 1500 ms", result.err)
    assert_all_gone(t.pids_in(pid_file, 2))
  end)

  it("ends on its own timeout_ms, and the chain goes on", function()
    preen.formatters.slow = { command = "sleep", args = { "600" }, timeout_ms = 20 }
    preen.formatters.upper = { command = "tr", args = { "a-z", "A-Z" } }
    assert.matches("slow failed: it timed out after 20 ms", t.format({ formatters = { "slow", "upper" } }).err)
    assert.same({ "ONE" }, t.lines())
  end)

  it("ends when a newer run starts", function()
    local pids = start_stubborn()
    t.format_with({ command = "cat" })
    assert_all_gone(pids)
    assert.equal("", t.noticed())
  end)

  it("ends when the buffer is deleted", function()
    local pids = start_stubborn()
    vim.cmd.bwipeout(buf)
    assert_all_gone(pids)
    assert.equal("", t.noticed() .. vim.v.errmsg)
  end)

  it("ends when Neovim quits", function()
    local config = ("require('preen').formatters.x = %s"):format(vim.inspect(stubborn()))
    local started = ("lua vim.wait(60000, function() return vim.fn.filereadable(%q) == 1 and #vim.fn.readfile(%q) == 2 end)"):format(
      pid_file,
      pid_file
    )
    local commands = { "lua require('preen').format({ formatters = { 'x' }, async = true })", started, "qall" }
    local result = t.run_nvim(config, commands, { folder .. "/a.txt" })
    assert.same({ 0, "" }, { result.code, result.stderr })
    assert_all_gone(t.pids_in(pid_file, 2))
  end)

  it("may leave a daemon, also one that holds the pipes", function()
    local result = t.format_with({ command = t.script(("tr a-z A-Z\nsleep 600 &\necho $! >%s"):format(pid_file)) })
    local daemon = t.pids_in(pid_file, 1)[1]
    local survived = t.alive(daemon)
    vim.uv.kill(daemon, "sigkill")
    assert.same({ { did_edit = true }, { "ONE" }, true }, { result, t.lines(), survived })
  end)

  it("is waited for while a child has more of the text to print", function()
    vim.fn.setline(2, { "two", "three" })
    for _, start in ipairs({ "", "setsid" }) do
      local child = "sh -c 'read -r first; echo $first; sleep 0.4; cat'"
      t.format_with({ command = t.script(("exec 3<&0\n%s %s <&3 &"):format(start, child)) })
      assert.same({ { "one", "two", "three" }, "" }, { t.lines(), t.noticed() })
    end
  end)

  it("is refused if a child holds the pipe and the text stays cut off", function()
    vim.fn.setline(2, "two")
    local result = t.format_with({ command = t.script(("head -n 1\nsleep 600 &\necho $! >%s"):format(pid_file)) })
    assert.matches("seems cut off", result.err)
    assert.same({ "one", "two" }, t.lines())
    assert_all_gone(t.pids_in(pid_file, 1))
  end)

  it("has megabytes of standard error drained", function()
    preen.setup({ max_output_bytes = 1000 })
    t.format_with({ command = t.script("head -c 8000000 /dev/zero >&2\ntr a-z A-Z") })
    assert.same({ "ONE" }, t.lines())
  end)

  it("is stopped past max_output_bytes", function()
    preen.setup({ max_output_bytes = 100000 })
    assert.matches("printed more than 100000 bytes.*max_output_bytes", t.format_with({ command = "yes" }).err)
    assert.same({ "one" }, t.lines())
  end)

  it("loses none of a large output", function()
    t.format_with({ command = "seq", args = { 200000 } })
    assert.same({ 200000, "200000" }, { vim.fn.line("$"), vim.fn.getline("$") })
  end)

  it("may exit without reading its input", function()
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { ("x"):rep(3000000) })
    assert.same({ did_edit = true }, t.format_with({ command = "echo", args = { "short" } }))
  end)
end)
