-- Helpers for specs that use the plugin as a user does.
local M = {}

M.root = vim.fn.getcwd()
--- What `vim.notify` was given since the last reset, as `{ message, level }`.
M.notices = {}

--- Functions that the next reset calls, by name.
M.on_reset = {}

local folders = {}
local original_path = vim.env.PATH

--- Starts from a fresh plugin, with no buffers, notices or stored state.
function M.reset()
  if package.loaded["preen.process.terminate"] then
    require("preen.process.terminate").shutDown()
  end
  for _, autocmd in ipairs(vim.api.nvim_get_autocmds({})) do
    if autocmd.group_name and autocmd.group_name:match("^preen") then
      pcall(vim.api.nvim_del_augroup_by_name, autocmd.group_name)
    end
  end
  vim.cmd("silent! tabonly! | silent! only! | silent! %bwipeout!")
  for _, client in ipairs(vim.lsp.get_clients()) do
    client.rpc.terminate()
  end
  for _, action in pairs(M.on_reset) do
    action()
  end
  M.on_reset = {}
  vim.fn.chdir(M.root)
  vim.env.PATH = original_path
  for name in pairs(package.loaded) do
    local top = name:match("^[^.]+")
    if vim.list_contains({ "preen", "conform", "lint", "null-ls", "guard" }, top) then
      package.loaded[name] = nil
    end
  end
  for _, folder in ipairs(folders) do
    vim.fn.delete(folder, "rf")
  end
  folders = {}
  vim.env.XDG_STATE_HOME = M.project({})
  vim.v.errmsg = ""
  M.notices = {}
  vim.notify = function(message, level)
    table.insert(M.notices, { message = message, level = level })
  end
end

function M.write(path, text)
  vim.fn.mkdir(vim.fs.dirname(path), "p")
  local file = assert(io.open(path, "wb"))
  file:write(text)
  file:close()
  if vim.startswith(text, "#!") then
    vim.uv.fs_chmod(path, tonumber("755", 8))
  end
end

function M.read(path)
  local file = assert(io.open(path, "rb"))
  local text = file:read("*a")
  file:close()
  return text
end

--- A temporary folder with these files. Those that start with `#!` are executable.
function M.project(files)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder, "p")
  folder = vim.uv.fs_realpath(folder)
  table.insert(folders, folder)
  for name, text in pairs(files) do
    M.write(folder .. "/" .. name, text)
  end
  return folder
end

--- The path of a shell script, to stand in for a faulty tool.
function M.script(body)
  return M.project({ tool = "#!/bin/sh\n" .. body .. "\n" }) .. "/tool"
end

function M.edit(path)
  vim.cmd("silent edit " .. vim.fn.fnameescape(path))
  return vim.api.nvim_get_current_buf()
end

--- Opens a new file in a project of its own. Returns the buffer, the file's path and the folder.
function M.open(name, text, other_files)
  local folder = M.project(vim.tbl_extend("error", { [name] = text }, other_files or {}))
  return M.edit(folder .. "/" .. name), folder .. "/" .. name, folder
end

function M.lines(buf)
  return vim.api.nvim_buf_get_lines(buf or 0, 0, -1, true)
end

function M.text(buf)
  return table.concat(M.lines(buf), "\n") .. "\n"
end

--- Waits for a condition. The limit only bounds a failing test.
function M.wait(condition, what)
  assert(
    vim.wait(tonumber(vim.env.PREEN_PATIENCE_MS) or 60000, condition, 5),
    "gave up waiting for " .. (what or "a condition")
  )
end

--- Formats with time to spare, and returns what the callback got.
function M.format(opts)
  local result
  require("preen").format(vim.tbl_extend("keep", opts or {}, { timeout_ms = 60000 }), function(err, did_edit)
    result = { err = err, did_edit = did_edit }
  end)
  M.wait(function()
    return result ~= nil
  end, "the format")
  return result
end

--- Formats with a formatter of this definition.
function M.format_with(definition, opts)
  require("preen").formatters.mine = definition
  return M.format(vim.tbl_extend("keep", opts or {}, { formatters = { "mine" } }))
end

--- Whether a process is still running. One that has ended but was not yet collected is not.
function M.alive(pid)
  local ok, stat = pcall(M.read, "/proc/" .. pid .. "/stat")
  return vim.uv.kill(pid, 0) == 0 and not (ok and stat and stat:find(") Z ", 1, true))
end

--- The numbers that a script has written to a file, once there are `count` of them.
function M.pids_in(path, count)
  local pids
  M.wait(function()
    pids = {}
    for pid in (vim.uv.fs_stat(path) and M.read(path) or ""):gmatch("(%d+)\n") do
      table.insert(pids, tonumber(pid))
    end
    return #pids >= count
  end, "the script to start")
  return pids
end

function M.wait_until_gone(pids)
  for _, pid in ipairs(pids) do
    M.wait(function()
      return not M.alive(pid)
    end, "process " .. pid .. " to end")
  end
end

--- Lints, waits for the end, and returns the buffer's diagnostics in order.
function M.lint(names, opts)
  require("preen").try_lint(names, opts)
  return M.settled(opts and opts.bufnr)
end

--- Waits for running linters, and returns the buffer's diagnostics in order.
function M.settled(buf)
  M.wait(function()
    return #require("preen").get_running() == 0
  end, "the linters")
  local diagnostics = vim.diagnostic.get(buf or 0)
  table.sort(diagnostics, function(a, b)
    if a.lnum ~= b.lnum then
      return a.lnum < b.lnum
    end
    if a.col ~= b.col then
      return a.col < b.col
    end
    return a.message < b.message or (a.message == b.message and tostring(a.code) < tostring(b.code))
  end)
  return diagnostics
end

function M.underlined(diagnostic)
  local d = diagnostic
  return table.concat(vim.api.nvim_buf_get_text(d.bufnr, d.lnum, d.col, d.end_lnum, d.end_col, {}), "\n")
end

--- The notices so far, as one string.
function M.noticed()
  return table.concat(
    vim.tbl_map(function(notice)
      return notice.message
    end, M.notices),
    "\n"
  )
end

function M.files_in(folder)
  local names = vim.fn.readdir(folder)
  table.sort(names)
  return names
end

--- Runs Lua as the config of a second Neovim with the plugin, then the Ex commands. Returns its exit and output.
function M.run_nvim(config, commands, files)
  local init = M.project({ ["init.lua"] = config }) .. "/init.lua"
  local argv = { vim.v.progpath, "--clean", "--headless", "-n", "--cmd", "set rtp^=" .. M.root, "-u", init }
  for _, command in ipairs(commands) do
    vim.list_extend(argv, { "-c", command })
  end
  return vim.system(vim.list_extend(argv, files or {}), { text = true }):wait(60000)
end

return M
