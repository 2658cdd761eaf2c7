-- Installs packages from conda-forge, and from no other channel.
local host = require("spec.support.install.host")

local function variables(argv, cwd)
  local found = {}
  for _, entry in ipairs(vim.split(host.run(vim.list_extend(argv, { "env", "-0" }), cwd), "\0", { trimempty = true })) do
    local name, value = entry:match("^([%w_]+)=(.*)$")
    found[name or ""] = value
  end
  return found
end

--- Returns the environment's folders of programs, and the variables that its packages set, such as `DOTNET_ROOT`.
return function(packages, folder)
  local cwd = vim.fs.dirname(folder)
  local function micromamba(command, ...)
    return { "micromamba", "--no-rc", "--root-prefix", host.cache .. "/conda", command, "--prefix", folder, ... }
  end
  local release = host.lock("conda")
  local argv =
    micromamba("create", "--yes", "--quiet", "--override-channels", "--channel=conda-forge", unpack(packages))
  local created, failure = pcall(host.run, argv, cwd)
  release()
  assert(created, failure)

  local before, activated, env = variables({}, cwd), variables(micromamba("run"), cwd), {}
  for name, value in pairs(activated) do
    env[name] = not vim.list_contains({ "PATH", "PWD", "SHLVL", "_" }, name) and value ~= before[name] and value or nil
  end
  local folders = vim.tbl_filter(function(path)
    return vim.startswith(path, folder)
  end, vim.split(activated.PATH, ":"))
  return folders, env
end
