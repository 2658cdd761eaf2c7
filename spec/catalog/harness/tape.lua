-- Records what goes through `vim.system`, and plays it back without the program.
local host = require("spec.support.install.host")
local sandbox = require("spec.catalog.harness.sandbox")
local support = require("spec.support")

local M = {}

local system = vim.system

--- Where copies at their real path go, given the sandbox's random numbers.
local MIRROR = "%s/preen-mirror.001001001"

--- Uses libuv alone, so that it works in a process's exit callback.
local function read_tree(folder, files)
  local entries = vim.uv.fs_scandir(folder)
  while entries do
    local name, type = vim.uv.fs_scandir_next(entries)
    if not name then
      break
    elseif type == "directory" then
      read_tree(folder .. "/" .. name, files)
    elseif type == "file" then
      files[folder .. "/" .. name] = host.read(folder .. "/" .. name)
    end
  end
  return files
end

function M.project_files(box)
  return read_tree(box.project, {})
end

local function request(box, argv, opts)
  local cwd = sandbox.portable(box, opts.cwd or box.project)
  return {
    argv = vim.tbl_map(function(word)
      return sandbox.portable(box, word)
    end, argv),
    cwd = cwd ~= "<project>" and cwd or nil,
    stdin = opts.stdin and sandbox.portable(box, opts.stdin),
  }
end

local function rewritten(box, before)
  local files = {}
  for path, text in pairs(before) do
    local now = host.read(path)
    if now and now ~= text then
      files[sandbox.portable(box, path)] = now
    end
  end
  return next(files) and files or nil
end

--- Lets processes run. The returned function gives their calls.
function M.record(box)
  local calls = {}
  sandbox.replace(vim, "system", function(argv, opts, on_exit)
    local call, before =
      request(box, argv, opts), read_tree(MIRROR:format(vim.fs.dirname(box.base)), M.project_files(box))
    table.insert(calls, call)
    local teed = vim.tbl_extend("force", opts, {})
    for _, stream in ipairs({ "stdout", "stderr" }) do
      teed[stream] = function(failure, data)
        call[stream] = data and (call[stream] or "") .. data or call[stream]
        opts[stream](failure, data)
      end
    end
    return system(argv, teed, function(exit)
      call.code, call.wrote = exit.code, rewritten(box, before)
      on_exit(exit)
    end)
  end)
  return function()
    for _, call in ipairs(calls) do
      call.stdout = call.stdout and sandbox.portable(box, call.stdout)
      call.stderr = call.stderr and sandbox.portable(box, call.stderr)
    end
    return calls
  end
end

--- Answers each process with what `respond(argv, opts)` gives: `stdout`, `stderr`, `code` and `wrote`.
function M.answer(box, respond)
  sandbox.replace(vim, "system", function(argv, opts, on_exit)
    local call = respond(argv, opts)
    vim.schedule(function()
      for path, text in pairs(call.wrote or {}) do
        support.write(sandbox.localized(box, path), text)
      end
      for _, stream in ipairs({ "stdout", "stderr" }) do
        if call[stream] then
          opts[stream](nil, sandbox.localized(box, call[stream]))
        end
        opts[stream](nil, nil)
      end
      on_exit({ code = call.code or 0, signal = 0 })
    end)
    return {}
  end)
end

--- Answers with recorded calls. The returned function gives the requests that were recorded, and those made.
function M.replay(box, calls)
  local recorded, made = {}, {}
  for _, call in ipairs(calls) do
    sandbox.stand_in(box, call.argv[1])
    table.insert(recorded, { argv = call.argv, cwd = call.cwd, stdin = call.stdin })
  end
  M.answer(box, function(argv, opts)
    table.insert(made, request(box, argv, opts))
    return calls[#made] or { code = 127 }
  end)
  return function()
    return recorded, made
  end
end

return M
