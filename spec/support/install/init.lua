-- Puts real programs in the cache, as a sample's `install` field describes them. See docs/adding-a-tool.md.
local host = require("spec.support.install.host")
local registries = require("spec.support.install.registries")

local M = {}

--- Raise this when installs made by an earlier installer must be made again.
local REVISION = 1
local FIELDS = vim.split(
  "debian suite npm npm_scripts pypi conda go crates crate_flags crate_env maven maven_without launchers env links relocate setup",
  " "
)

local function folder_name(label, recipe)
  return ("%s-%s"):format(label:gsub("[^%w.]+", "-"):gsub("^%-", ""), vim.fn.sha256(vim.inspect(recipe)):sub(1, 10))
end

local function check(install)
  for field in pairs(install) do
    assert(vim.list_contains(FIELDS, field), ("install.%s is not one of %s"):format(field, table.concat(FIELDS, ", ")))
  end
  assert(install.debian or registries.main(install), "install needs debian, npm, pypi, conda, go, crates or maven")
  assert(not install.debian or install.suite, "install.debian needs a suite: bookworm, trixie or forky")
  assert(not install.launchers or install.maven, "install.launchers needs maven")
  for _, registry in ipairs(registries.ALL) do
    for _, package in ipairs(install[registry.field] or {}) do
      assert(package:match(registry.pinned), ("%s needs an exact version, as in %s"):format(package, registry.example))
    end
  end
end

--- The `node_modules` folder of an install.
function M.node_modules(install)
  local name = "npm/" .. folder_name(install.npm[1], { install.npm, install.npm_scripts })
  return host.once(name, function(folder)
    host.replace(folder .. "/package.json", '{ "private": true }\n')
    local scripts = "--ignore-scripts=" .. tostring(not install.npm_scripts)
    local npm = { "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", scripts }
    host.run(vim.list_extend(npm, install.npm), folder)
  end) .. "/node_modules"
end

local function quoted(text)
  return "'" .. text:gsub("'", [['\'']]) .. "'"
end

--- Each program gets a wrapper, so that one tool's environment does not reach another.
local function write_wrappers(bin, folders, env)
  local header = { "#!/bin/sh", ('export PATH=%s:"$PATH"'):format(quoted(table.concat(folders, ":"))) }
  for name, value in vim.spairs(env) do
    table.insert(header, ("export %s=%s"):format(name, quoted(value)))
  end
  for _, folder in ipairs(folders) do
    for _, program in ipairs(host.glob(folder, "*")) do
      local wrapper = bin .. "/" .. vim.fs.basename(program)
      if vim.fn.executable(program) == 1 and not host.exists(wrapper) then
        host.replace(wrapper, ('%s\nexec %s "$@"\n'):format(table.concat(header, "\n"), quoted(program)))
      end
    end
  end
end

--- Each has a folder of its own, so that a change to the rest of an install compiles nothing again.
local function compiled_folders(install, build_env)
  local compile, folders = require("spec.support.install.compile"), {}
  for field, make in vim.spairs({ go = compile.go, crates = compile.crate }) do
    local flags = field == "crates" and install.crate_flags or nil
    for _, package in ipairs(install[field] or {}) do
      local built = host.once(field .. "/" .. folder_name(package, { package, flags }), function(folder)
        make(package, folder, flags, build_env)
      end)
      table.insert(folders, built .. "/bin")
    end
  end
  return folders
end

local function jars(install)
  return host.once(
    "maven/" .. folder_name(install.maven[1], vim.list_extend({ unpack(install.maven) }, install.maven_without or {})),
    function(folder)
      require("spec.support.install.maven")(install.maven, install.maven_without, folder)
    end
  ) .. "/jars"
end

local function write_launchers(launchers, jar_folder, folder)
  for name, main in pairs(launchers) do
    local java = ("java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp %s %s"):format(quoted(jar_folder .. "/*"), main)
    host.replace(folder .. "/" .. name, ('#!/bin/sh\nexec %s "$@"\n'):format(java))
  end
end

local function build(install, folder)
  local places = {
    ROOT = folder .. "/root",
    NODE_MODULES = install.npm and M.node_modules(install),
    VENV = install.pypi and folder .. "/venv",
    JARS = install.maven and jars(install),
  }
  local function expanded(text)
    return (text:gsub("%$([%u_]+)", places))
  end
  local folders, env = { folder .. "/links" }, {}
  host.make_folder(places.ROOT)
  if install.debian then
    host.run({ host.checkout .. "/scripts/unpack-debs", install.suite, places.ROOT, unpack(install.debian) })
    require("spec.support.install.relocate").tree(places.ROOT, install.relocate)
    env = require("spec.support.install.runtimes")(places.ROOT)
    vim.list_extend(folders, { places.ROOT .. "/usr/bin", places.ROOT .. "/usr/sbin" })
  end
  if install.conda then
    local programs, activated = require("spec.support.install.conda")(install.conda, folder .. "/conda")
    folders, env = vim.list_extend(folders, programs), vim.tbl_extend("force", env, activated)
  end
  for _, compiled in ipairs(compiled_folders(install, vim.tbl_map(expanded, install.crate_env or {}))) do
    table.insert(folders, 2, compiled)
  end
  if install.pypi then
    table.insert(folders, 2, require("spec.support.install.pypi")(install.pypi, places.VENV, places.ROOT))
  end
  write_launchers(install.launchers or {}, places.JARS, folders[1])
  if install.npm then
    table.insert(folders, 2, places.NODE_MODULES .. "/.bin")
    env.NODE_PATH = places.NODE_MODULES .. (env.NODE_PATH and ":" .. env.NODE_PATH or "")
  end
  for name, value in pairs(install.env or {}) do
    env[name] = expanded(value)
  end
  if install.setup then
    local path = { PATH = table.concat(folders, ":") .. ":" .. vim.env.PATH }
    host.run({ "sh", "-ec", install.setup }, folder, vim.tbl_extend("force", env, places, path))
  end
  for name, target in pairs(install.links or {}) do
    local program = vim.fn.glob(expanded(target), true, true)[1]
    host.link(assert(program, ("install.links.%s: nothing is at %s"):format(name, target)), folders[1] .. "/" .. name)
  end
  write_wrappers(folder .. "/bin", folders, env)
end

--- Where an install comes from, as `forky black` or `npm prettier@3.0.0`.
function M.label(install)
  local registry = registries.main(install)
  return registry and registry.field .. " " .. install[registry.field][1] or install.suite .. " " .. install.debian[1]
end

--- The upstream version of an install's first package.
function M.package_version(install)
  local registry = registries.main(install)
  if registry then
    return (select(2, install[registry.field][1]:match(registry.pinned)))
  end
  local control = host.read(("%s/root/.control/%s/control"):format(vim.fs.dirname(M.bin(install)), install.debian[1]))
  return control and control:match("\nVersion: (%S+)"):gsub("^%d+:", ""):gsub("%-[^-]*$", ""):gsub("%+d[fs].*", "")
end

--- Installs unless that is done, and returns the folder to put on PATH.
function M.bin(install)
  check(install)
  local registry = registries.main(install)
  local label = registry and install[registry.field][1] or install.debian[1] .. "-" .. install.suite
  return host.once("tools/" .. folder_name(label, { REVISION, install }), function(folder)
    local need = registries.unmet_need(install)
    if need then
      error(("%s %s"):format(M.label(install), need), 0)
    end
    build(install, folder)
  end) .. "/bin"
end

return M
