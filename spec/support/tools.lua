-- Puts real programs on PATH, installing them into the cache on first use.
local host = require("spec.support.install.host")
local install = require("spec.support.install")
local samples = require("spec.catalog.samples")
local support = require("spec.support")

local M = {}

local OUTSIDE_CATALOG = {
  blackd = { debian = { "black", "python3-aiohttp", "curl" }, suite = "forky" },
  clangd = { debian = { "clangd" }, suite = "trixie" },
  gitsigns = { debian = { "neovim-gitsigns" }, suite = "forky" },
  git = { debian = { "git" }, suite = "trixie" },
}

--- The bin folder of a tool's newest version, by its name in the catalog.
function M.bin(name)
  if OUTSIDE_CATALOG[name] then
    return install.bin(OUTSIDE_CATALOG[name])
  end
  for _, kind in ipairs(samples.KINDS) do
    local installs = samples.installs(samples.load(kind, name) or {})
    if #installs > 0 then
      return install.bin(installs[#installs])
    end
  end
  error(("no sample in spec/catalog/samples/ says how to install %s"):format(name), 0)
end

--- An install has one daemon, so specs that run side by side take turns with it, until their next reset.
function M.claim_daemon(name)
  local key = "daemons/" .. name
  if (samples.load("formatters", name) or samples.load("linters", name) or {}).stop and not support.on_reset[key] then
    support.on_reset[key] = host.lock(key)
  end
end

--- eslint_d gives its daemon two seconds to start, which a busy machine can exceed. The daemon still comes up.
function M.wait_for_eslint_d(folder)
  support.wait(function()
    return vim.system({ "eslint_d", "status" }, { cwd = folder }):wait().stdout:find("Running") ~= nil
  end, "eslint_d's daemon")
end

--- Lasts until the next `support.reset()`.
function M.use(...)
  for _, name in ipairs({ ... }) do
    vim.env.PATH = M.bin(name) .. ":" .. vim.env.PATH
    M.claim_daemon(name)
  end
end

return M
