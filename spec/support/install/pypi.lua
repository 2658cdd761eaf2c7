-- Installs packages from PyPI into a virtual environment.
local host = require("spec.support.install.host")

--- uv links the files of all environments to one cache, and compiles no bytecode.
local UV = "uv==0.13.8"

local function uv()
  return host.once("pypi/" .. UV:gsub("==", "-"), function(folder)
    host.run({ "python3", "-m", "pip", "install", "--no-compile", "--only-binary=:all:", "--target", folder, UV })
  end) .. "/bin/uv"
end

--- Returns the folder of programs. The Python of `root`, an unpacked Debian tree, is preferred to the machine's.
return function(packages, folder, root)
  local python = root .. "/usr/bin/python3"
  if not host.exists(python) then
    python = vim.trim(host.run({ "python3", "-c", "import sys; print(sys.executable)" }))
  end
  local env = { UV_CACHE_DIR = host.cache .. "/pypi/cache", UV_PYTHON_DOWNLOADS = "never", UV_SYSTEM_CERTS = "true" }
  host.run({ uv(), "venv", "--python", python, folder }, root, env)
  host.run({ uv(), "pip", "install", "--python", folder, unpack(packages) }, root, env)
  return folder .. "/bin"
end
