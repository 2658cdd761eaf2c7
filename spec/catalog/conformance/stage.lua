-- Builds a case's project on disk, and opens its file in a Neovim that started elsewhere.
local host = require("spec.support.install.host")
local installer = require("spec.support.install")
local samples = require("spec.catalog.samples")
local sandbox = require("spec.catalog.harness.sandbox")
local situations = require("spec.catalog.conformance.situations")
local support = require("spec.support")

local M = {}

local REPOSITORY = { [".git/HEAD"] = "ref: refs/heads/main\n", [".git/objects/keep"] = "", [".git/refs/keep"] = "" }

local function remove_file_and_empty_folders(box)
  vim.uv.fs_unlink(box.file)
  for folder in vim.fs.parents(box.file) do
    if not vim.uv.fs_rmdir(folder) then
      return
    end
  end
end

--- For a config that names a plugin by its path.
local function with_packages(tool, files)
  return vim.tbl_map(function(text)
    return (
      text:gsub("%$NODE_MODULES", function()
        return installer.node_modules(samples.installs(tool.sample)[1])
      end)
    )
  end, files)
end

--- `bin` holds the real program. Without it, the case is replayed.
function M.open(tool, case, bin)
  local files = with_packages(tool, vim.tbl_extend("force", REPOSITORY, case.files))
  local sample =
    vim.tbl_extend("force", tool.sample, { file = case.file, files = files, input = case.saved or case.input })
  local box = sandbox.open(tool.kind, tool.name, sample, bin)
  -- Most of a Python tool's time would go into compiling itself, or the standard library's types, for each case.
  sandbox.replace(vim.env, "PYTHONDONTWRITEBYTECODE", nil)
  sandbox.replace(vim.env, "PYTHONPYCACHEPREFIX", host.cache .. "/pycache")
  sandbox.replace(vim.env, "MYPY_CACHE_DIR", vim.env.XDG_CACHE_HOME .. "/mypy/" .. vim.fn.sha256(box.bin):sub(1, 8))
  for name, text in pairs(with_packages(tool, situations.decoy(tool.sample))) do
    support.write(box.base .. "/elsewhere/" .. name, text)
  end
  vim.fn.mkdir(box.base .. "/elsewhere", "p")
  vim.fn.chdir(box.base .. "/elsewhere")
  if case.saved == false then
    remove_file_and_empty_folders(box)
  end
  if case.saved ~= nil then
    vim.api.nvim_buf_set_lines(box.buf, 0, -1, true, vim.split(case.input:gsub("\r?\n$", ""), "\r?\n"))
  end
  return box
end

--- Puts the case's text on disk and in the buffer, as it was before preen ran.
function M.save(box, case)
  support.write(box.file, case.input)
  vim.cmd("silent noautocmd edit!")
end

return M
