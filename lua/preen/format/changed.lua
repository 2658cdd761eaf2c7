-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____git = require("preen.project.git")
local repositoryOf = ____git.repositoryOf
local ____staged = require("preen.project.staged")
local stagedBytes = ____staged.stagedBytes
local stagedFile = ____staged.stagedFile
local ____trust = require("preen.project.trust")
local mayRunProjectCode = ____trust.mayRunProjectCode
local ____notices = require("preen.report.notices")
local notifyOnce = ____notices.notifyOnce
local ____encoding = require("preen.text.encoding")
local decodeFile = ____encoding.decodeFile
local ____restrict = require("preen.text.restrict")
local changedRows = ____restrict.changedRows
local ____context = require("preen.tool.context")
local documentOf = ____context.documentOf
local ____paths = require("preen.util.paths")
local realPath = ____paths.realPath
local function withoutCr(lines)
    return __TS__ArrayMap(
        lines,
        function(____, line) return (string.gsub(line, "\r$", "")) end
    )
end
function ____exports.rowsChangedSinceGit(ctx, lines, quiet)
    if quiet == nil then
        quiet = false
    end
    local file = realPath(ctx.filename)
    local ____temp_0
    if documentOf(ctx).path == nil then
        ____temp_0 = nil
    else
        ____temp_0 = repositoryOf(vim.fs.dirname(file))
    end
    local repository = ____temp_0
    local ____temp_1
    if repository == nil then
        ____temp_1 = nil
    else
        ____temp_1 = stagedFile(repository, file)
    end
    local staged = ____temp_1
    if staged == nil then
        local message = ("git has no copy of " .. vim.fs.basename(file)) .. ", so all its lines count as changed"
        if not quiet then
            notifyOnce("untracked " .. file, 2, message)
        end
        return nil
    end
    if staged.filter ~= nil and not mayRunProjectCode(ctx, "asked") then
        error(("finding the changed lines runs the git filter \"" .. staged.filter) .. "\"; allow it with :Preen trust", 0)
    end
    return changedRows(
        withoutCr(decodeFile(
            documentOf(ctx).encoding(),
            stagedBytes(staged)
        )),
        withoutCr(lines)
    )
end
return ____exports
