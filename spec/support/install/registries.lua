-- The registries that an install can name, and how their packages are written.
local M = {}

--- `pinned` captures a package's name and version. An install is named after the first of these that it has.
M.ALL = {
  { field = "npm", pinned = "^(.+)@(%d+%.%d+%.%d+.*)$", example = "name@1.2.3", program = "npm" },
  { field = "pypi", pinned = "^(.+)==(%d[%w.]*)$", example = "name==1.2.3", program = "python3" },
  { field = "go", pinned = "^(.+)@v(%d+%.%d+%.%d+.*)$", example = "host/module/command@v1.2.3", program = "go" },
  { field = "crates", pinned = "^(.+)@(%d+%.%d+%.%d+.*)$", example = "name@1.2.3", program = "cargo" },
  { field = "maven", pinned = "^([^:]+:[^:]+):(%d[^:]*)", example = "group:artifact:1.2.3", program = "mvn" },
  { field = "conda", pinned = "^(.+)==(%d[%w.]*)$", example = "name==1.2.3", program = "micromamba" },
}

local TOOLCHAINS = {
  npm = "Node.js with npm",
  python3 = "Python 3.11 with pip",
  micromamba = "micromamba, for conda-forge",
  go = "Go",
  cargo = "Rust with cargo",
  mvn = "Java with Maven",
}

--- The registry of an install's main package, unless that is Debian's.
function M.main(install)
  return vim.iter(M.ALL):find(function(registry)
    return install[registry.field] ~= nil
  end)
end

--- Says which toolchain an install needs and the machine lacks, if any.
function M.unmet_need(install)
  for _, registry in ipairs(M.ALL) do
    if install[registry.field] and vim.fn.executable(registry.program) == 0 then
      return ("needs %s: `%s` is not on PATH"):format(TOOLCHAINS[registry.program], registry.program)
    end
  end
end

return M
