-- Opens a sample in a project of its own, with a home folder of its own.
local host = require("spec.support.install.host")
local support = require("spec.support")
local tools = require("spec.support.tools")

local M = {}

local undo = {}

--- Sets a field until `M.close()`.
function M.replace(owner, key, value)
  local original = owner[key]
  table.insert(undo, 1, function()
    owner[key] = original
  end)
  owner[key] = value
end

function M.close()
  for _, restore in ipairs(undo) do
    restore()
  end
  undo = {}
  support.reset()
end

--- Without autocommands, because filetype plugins set other indents in each version of Neovim.
local function edit(path, sample)
  vim.cmd("silent noautocmd edit " .. vim.fn.fnameescape(path))
  local filetype = sample.filetype or vim.filetype.match({ buf = 0 }) or ""
  vim.cmd("noautocmd setlocal filetype=" .. filetype)
  for name, value in pairs(sample.options or {}) do
    vim.bo[name] = value
  end
  return vim.api.nvim_get_current_buf()
end

--- `bin` holds the real program. Without it, the sandbox gets a folder for stand-ins.
function M.open(kind, name, sample, bin)
  M.close()
  if bin then
    tools.claim_daemon(name)
  end
  local base = support.project({})
  local box = { base = base, project = base .. "/project", bin = bin or base .. "/bin" }
  box.file = box.project .. "/" .. sample.file
  for file, text in pairs(vim.tbl_extend("error", sample.files or {}, { [sample.file] = sample.input or "" })) do
    support.write(box.project .. "/" .. file, text)
  end
  for variable, folder in pairs({ HOME = "home", TMPDIR = "tmp", XDG_RUNTIME_DIR = "run" }) do
    vim.fn.mkdir(base .. "/" .. folder, "p", "0700")
    M.replace(vim.env, variable, base .. "/" .. folder)
  end
  M.replace(vim.env, "LC_ALL", "C.UTF-8")
  -- Installs hold no bytecode, so Python keeps what it compiles, outside the project.
  M.replace(vim.env, "PYTHONDONTWRITEBYTECODE", "")
  M.replace(vim.env, "PYTHONPYCACHEPREFIX", host.cache .. "/bytecode")
  M.replace(vim.env, "PATH", box.bin .. ":" .. vim.env.PATH)
  -- Gives temporary copies the same name in every run.
  M.replace(vim.uv, "random", function(length)
    return ("\1"):rep(length)
  end)
  vim.fn.chdir(box.project)
  box.buf = edit(box.file, sample)
  require("preen").setup({ trust = false, lint_timeout_ms = M.PATIENCE_MS, [kind] = { [name] = sample.override } })
  return box
end

--- Only bounds a failing test.
M.PATIENCE_MS = 300000

--- Makes a program findable. It is never started.
function M.stand_in(box, command)
  support.write(box.bin .. "/" .. vim.fs.basename(command), "#!/bin/sh\nexit 127\n")
end

local function places(box)
  return {
    { "<bin>", box.bin },
    { "<project>", box.project },
    { "<project, escaped>", (box.project:gsub("/", "\\/")) },
    { "<sandbox>", box.base },
    { "<sandbox, escaped>", (box.base:gsub("/", "\\/")) },
    { "<temp>", vim.fs.dirname(box.base) },
    { "<cache>", host.cache },
    { "<cache, escaped>", (host.cache:gsub("/", "\\/")) },
  }
end

local function substituted(text, from, to)
  return (text:gsub(vim.pesc(from), (to:gsub("%%", "%%%%"))))
end

--- The text with names in place of this machine's paths.
function M.portable(box, text)
  for _, place in ipairs(places(box)) do
    text = substituted(text, place[2], place[1])
  end
  return text
end

--- The inverse of `M.portable`.
function M.localized(box, text)
  for _, place in ipairs(places(box)) do
    text = substituted(text, place[1], place[2])
  end
  return text
end

return M
