-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local projectFolders = ____markers.projectFolders
local ____paths = require("preen.util.paths")
local isInside = ____paths.isInside
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local IN_ENVIRONMENT = {"bin/python", "Scripts/python.exe", "python.exe"}
____exports.PROJECT_INTERPRETERS = __TS__ArrayFlatMap(
    VIRTUALENV_BIN,
    function(____, folder) return {folder .. "/python", folder .. "/python.exe"} end
)
local function interpreterOf(environment)
    local ____temp_0
    if environment == nil or environment == "" then
        ____temp_0 = nil
    else
        ____temp_0 = markerIn(environment, IN_ENVIRONMENT)
    end
    return ____temp_0
end
local function projectInterpreter(dirname)
    for ____, folder in ipairs(projectFolders(dirname)) do
        local python = markerIn(folder, ____exports.PROJECT_INTERPRETERS)
        if python ~= nil then
            return python
        end
    end
    return nil
end
function ____exports.environmentPython(____bindingPattern0)
    local launch
    local executable
    local dirname
    dirname = ____bindingPattern0.dirname
    executable = ____bindingPattern0.executable
    if executable == nil then
        executable = ""
    end
    launch = ____bindingPattern0.launch
    if launch ~= nil then
        return nil
    end
    local ____vim_env_1 = vim.env
    local active = ____vim_env_1.VIRTUAL_ENV
    local conda = ____vim_env_1.CONDA_PREFIX
    local python = interpreterOf(active) or projectInterpreter(dirname) or interpreterOf(conda)
    local ____temp_2
    if python == nil or isInside(
        executable,
        vim.fs.dirname(python)
    ) then
        ____temp_2 = nil
    else
        ____temp_2 = python
    end
    return ____temp_2
end
function ____exports.sitePackages(ctx)
    local python = ____exports.environmentPython(ctx)
    if python == nil then
        return nil
    end
    local environment = vim.fs.dirname(vim.fs.dirname(python))
    local version = markerIn(environment .. "/lib", {"python3.*", "pypy3.*"})
    return markerIn(version or environment .. "/Lib", {"site-packages"})
end
return ____exports
