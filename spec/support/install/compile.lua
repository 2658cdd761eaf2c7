-- Compiles Go packages and crates into FOLDER/bin. Samples are small, so nothing is optimised.
local host = require("spec.support.install.host")

local M = {}

local GO_FLAGS = { "-gcflags=all=-N -l -dwarf=false", "-ldflags=-s -w" }

--- `go install PACKAGE@VERSION` refuses a module that replaces its dependencies, which builds in its own folder.
local function install_from_module(package, module, folder, env)
  local source = vim.json.decode(host.run({ "go", "mod", "download", "-json", module }, folder, env)).Dir
  local argv = vim.list_extend({ "go", "install", "-mod=readonly" }, GO_FLAGS)
  host.run(vim.list_extend(argv, { (package:gsub("@.*", "")) }), source, env)
end

function M.go(package, folder)
  local env = { GOBIN = folder .. "/bin", GOWORK = "off" }
  local argv = vim.list_extend({ "go", "install" }, GO_FLAGS)
  local installed, failure = pcall(host.run, vim.list_extend(argv, { package }), folder, env)
  if installed then
    return
  elseif not failure:find("contains one or%s+more %a+ directives") then
    error(failure, 0)
  end
  install_from_module(package, failure:match("%(in (%S+@%S+)%):") or package, folder, env)
end

function M.crate(crate, folder, flags, build_env)
  local env = vim.tbl_extend("error", { CARGO_TARGET_DIR = folder .. "/target", CARGO_INCREMENTAL = "0" }, build_env)
  for name, value in pairs({ DEBUG = "false", OPT_LEVEL = "0", STRIP = "true", DEBUG_ASSERTIONS = "false" }) do
    env["CARGO_PROFILE_DEV_" .. name] = value
  end
  host.run({ "cargo", "install", "--debug", "--locked", "--root", folder, crate, unpack(flags or {}) }, folder, env)
  vim.fn.delete(env.CARGO_TARGET_DIR, "rf")
end

return M
