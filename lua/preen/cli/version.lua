-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____task = require("preen.process.task")
local block = ____task.block
local start = ____task.start
local ____git = require("preen.project.git")
local git = ____git.git
local ____files = require("preen.util.files")
local exists = ____files.exists
local PATIENCE_MS = 5000
function ____exports.versionLine()
    local root = vim.env.PREEN_ROOT or ""
    local function ask()
        return exists(root .. "/.git") and git({root = root, env = {}}, {"rev-parse", "--short", "HEAD"}) or nil
    end
    local outcome = block(
        start(ask),
        PATIENCE_MS
    )
    local commit = outcome.status == "done" and outcome.value ~= nil and (" (" .. vim.trim(outcome.value)) .. ")" or ""
    local ____vim_version_result_0 = vim.version()
    local major = ____vim_version_result_0.major
    local minor = ____vim_version_result_0.minor
    local patch = ____vim_version_result_0.patch
    return ((((((("preen scm-1" .. commit) .. ", Neovim ") .. tostring(major)) .. ".") .. tostring(minor)) .. ".") .. tostring(patch)) .. "\n"
end
return ____exports
