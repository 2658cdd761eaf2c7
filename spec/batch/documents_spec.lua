local t = require("spec.support")
local tools = require("spec.support.tools")

local function summary()
  t.wait(function()
    return #t.notices > 0
  end, "the summary")
  return t.noticed()
end

local function run(words)
  t.notices = {}
  vim.cmd("silent Preen format " .. words)
  return summary()
end

local function upper(_, _, lines, done)
  done(nil, vim.tbl_map(string.upper, lines))
end

describe("a run over files", function()
  local preen

  --- Starts a run whose formatter has been called, and returns the function that lets it answer.
  local function begin_slowly(words, on_call)
    local answer
    preen.formatters.upper = {
      format = function(self, ctx, lines, done)
        answer = function()
          upper(self, ctx, lines, done)
        end
        return on_call and on_call(ctx)
      end,
    }
    vim.cmd("silent Preen format " .. words)
    t.wait(function()
      return answer ~= nil
    end, "the formatter")
    return answer
  end

  before_each(function()
    t.reset()
    tools.use("git")
    vim.cmd.cd(t.project({ ["a.txt"] = "a\n" }))
    preen = require("preen")
    preen.formatters.upper = { format = upper }
    preen.formatters_by_ft.text = { "upper" }
  end)

  for how, prepare in pairs({ listed = "badd a.txt", unknown = "echo" }) do
    it(("leaves a %s file to the user who opens it meanwhile"):format(how), function()
      vim.cmd(prepare)
      local answer = begin_slowly("a.txt")
      local buf = t.edit("a.txt")
      assert.same({ "text", true, "a\n" }, { vim.bo.filetype, vim.bo.buflisted, t.text() })
      vim.cmd("normal! omine")
      vim.cmd("enew")
      answer()
      assert.matches("a.txt: it was opened", summary())
      assert.same({ "a\nmine\n", "a\n" }, { t.text(buf), t.read("a.txt") })
    end)
  end

  it("gives a user's function a buffer with the text, name and filetype, and removes it", function()
    local seen, buf
    local buffers = vim.api.nvim_list_bufs()
    local answer = begin_slowly("a.txt", function(ctx)
      buf = vim.tbl_extend("force", ctx, {}).buf
      seen = { vim.api.nvim_buf_get_name(buf), vim.bo[buf].filetype, t.text(buf), vim.bo[buf].buflisted }
    end)
    local path = vim.fn.getcwd() .. "/a.txt"
    assert.same({ path, "text", "a\n", false }, seen)
    assert.equal(path, vim.fs.normalize(vim.api.nvim_buf_get_name(buf)))
    answer()
    summary()
    assert.same({ "A\n", buffers }, { t.read("a.txt"), vim.api.nvim_list_bufs() })
  end)

  it("fires no autocommand for a closed file, and keeps a listed buffer as it was", function()
    vim.cmd("badd a.txt")
    local buf, events = vim.fn.bufnr("a.txt"), {}
    local group = vim.api.nvim_create_augroup("preen.spec", {})
    vim.api.nvim_create_autocmd({ "BufNew", "BufReadPost", "FileType", "BufWritePre", "BufFilePost", "BufWipeout" }, {
      group = group,
      callback = function(event)
        table.insert(events, event.event)
      end,
    })
    run("a.txt")
    assert.same({ "A\n", {}, 1, 0 }, { t.read("a.txt"), events, vim.fn.buflisted(buf), vim.fn.bufloaded(buf) })
  end)

  it("writes an open file through its own autocommands", function()
    t.write("a.txt", vim.base64.encode("secret"))
    local group = vim.api.nvim_create_augroup("preen.spec", {})
    vim.api.nvim_create_autocmd({ "BufReadCmd", "BufWriteCmd" }, {
      group = group,
      callback = function(event)
        if event.event == "BufReadCmd" then
          vim.api.nvim_buf_set_lines(event.buf, 0, -1, true, { vim.base64.decode(t.read("a.txt")) })
        else
          t.write("a.txt", vim.base64.encode(t.lines(event.buf)[1]))
        end
        vim.bo[event.buf].modified = false
      end,
    })
    t.edit("a.txt")
    run("upper a.txt")
    assert.equal("SECRET", vim.base64.decode(t.read("a.txt")))
  end)

  it("keeps hard and symbolic links, the mode and the owner", function()
    t.write("b.txt", "b\n")
    vim.uv.fs_link("a.txt", "hard")
    vim.uv.fs_symlink("b.txt", "soft.txt")
    vim.uv.fs_chmod("b.txt", tonumber("640", 8))
    vim.uv.fs_chown("b.txt", 1234, 1234)
    local before = vim.uv.fs_stat("b.txt")
    run("a.txt soft.txt")
    local after = vim.uv.fs_stat("b.txt")
    assert.same({ "A\n", "B\n", "link" }, { t.read("hard"), t.read("b.txt"), vim.uv.fs_lstat("soft.txt").type })
    assert.same({ before.mode, before.uid, before.gid }, { after.mode, after.uid, after.gid })
    assert.same({ "a.txt", "b.txt", "hard", "soft.txt" }, t.files_in("."))
  end)

  for name, case in pairs({
    ["UTF-16 with a surrogate pair"] = { "\254\255\0a\216=\222\0\0\r\0\n", "\254\255\0A\216=\222\0\0\r\0\n" },
    ["UTF-32"] = { "\255\254\0\0a\0\0\0\n\0\0\0", "\255\254\0\0A\0\0\0\n\0\0\0" },
    ["mixed line ends"] = { "a\r\nb\n", "A\r\nB\n" },
    ["half a UTF-16 unit"] = { "\255\254a\0\n\0x", "\255\254a\0\n\0x", "do not fit its encoding" },
  }) do
    it("loses no byte of " .. name, function()
      t.write("a.txt", case[1])
      assert.matches(case[3] or "formatted 1", run("a.txt"))
      assert.equal(case[2], t.read("a.txt"))
    end)
  end

  it("leaves a read-only file", function()
    vim.uv.fs_chmod("a.txt", tonumber("444", 8))
    assert.matches("a.txt: it is read%-only", run("a.txt"))
    assert.equal("a\n", t.read("a.txt"))
  end)

  it("refuses a large file by name, and passes over one that no tool is for", function()
    preen.setup({ max_file_bytes = 5 })
    t.write("large.txt", "123456\n")
    t.write("large.csv", "123456\n")
    assert.equal(
      "preen: formatted 1 of 3 files; large.txt: it has 7 bytes and was left alone; raise max_file_bytes to allow it",
      run(".")
    )
  end)

  for _, links in ipairs({ "one link", "two links" }) do
    it("leaves the old bytes when the write fails, with " .. links, function()
      local text = ("line\n"):rep(3000)
      t.write("a.txt", text)
      if links == "two links" then
        vim.uv.fs_link("a.txt", "b")
      end
      t.write(
        "c.lua",
        [[return { formatters_by_ft = { text = { "wide" } },
        formatters = { wide = { command = "sed", args = { "s/line/a line of far more words than before/" } } } }]]
      )
      local names = t.files_in(".")
      local script = 'trap "" XFSZ; ulimit -f 50; exec "$0" format --config c.lua a.txt'
      local argv = { "bash", "-c", script, t.root .. "/bin/preen" }
      local result = vim.system(argv, { env = { PREEN_NVIM = vim.v.progpath } }):wait()
      assert.matches("a.txt: it could not be written, and is as it was", result.stderr)
      assert.same({ 2, text, names }, { result.code, t.read("a.txt"), t.files_in(".") })
    end)
  end

  it("goes on while the command-line window is open", function()
    local child = vim.fn.jobstart({ vim.v.progpath, "--clean", "--embed", "--headless", "-n" }, { rpc = true })
    local function lua(code, ...)
      return vim.rpcrequest(child, "nvim_exec_lua", code, { ... })
    end
    t.on_reset.child = function()
      vim.fn.jobstop(child)
    end
    lua(
      [[vim.opt.rtp:prepend(...) vim.cmd("runtime plugin/preen.lua")
      vim.notify = function(message) said = message end
      require("preen").formatters.upper = { command = "sh", args = function(_, ctx)
        return { "-c", "until [ -e go ]; do sleep 0.02; done; tr a-z A-Z", ctx.buf } end }]],
      t.root
    )
    t.write("b.txt", "b\n")
    t.write("c.txt", "c\n")
    vim.rpcrequest(child, "nvim_input", ":Preen format upper a.txt b.txt c.txt<CR>q:")
    t.wait(function()
      return lua("return vim.fn.getcmdwintype()") == ":"
    end, "the window")
    t.write("go", "")
    t.wait(function()
      return lua("return said ~= nil")
    end, "the summary")
    assert.equal("preen: formatted 3 of 3 files", lua("return said"))
    vim.rpcrequest(child, "nvim_input", ":q<CR>")
    t.wait(function()
      return lua("return #vim.api.nvim_list_bufs()") == 1
    end, "the private buffers to go")
  end)
end)

describe("a buffer that is named by a URL", function()
  before_each(t.reset)

  it("keeps its base name, and a revision its place in the work tree", function()
    local repository = t.project({ ["src/a.c"] = "" })
    local told
    require("preen").formatters.spy = {
      format = function(_, ctx, lines, done)
        told = ctx.filename
        done(nil, lines)
      end,
    }
    for url, name in pairs({
      ["mock://host//srv/z.cpp"] = t.root .. "/z.cpp",
      ["mock:///srv/Makefile"] = t.root .. "/Makefile",
      ["mock://tracker/issue/12"] = t.root .. "/12.md",
      ["mock:///srv/"] = t.root .. "/unnamed.md",
      ["mock://" .. repository .. "/.git//0/src/a.c"] = repository .. "/src/a.c",
    }) do
      t.edit(url)
      vim.bo.filetype = "markdown"
      t.format({ formatters = { "spy" } })
      assert.equal(name, told)
    end
  end)
end)
