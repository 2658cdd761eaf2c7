-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____notices = require("preen.report.notices")
local reportProblem = ____notices.reportProblem
local ____paths = require("preen.util.paths")
local isInside = ____paths.isInside
local realPath = ____paths.realPath
local samePath = ____paths.samePath
local ____consent = require("preen.project.consent")
local editedOrWritten = ____consent.editedOrWritten
local ____markers = require("preen.project.markers")
local projectFolders = ____markers.projectFolders
local repositoryRoot = ____markers.repositoryRoot
local ____trust_2Dlist = require("preen.project.trust-list")
local readTrustList = ____trust_2Dlist.readTrustList
local updateTrustList = ____trust_2Dlist.updateTrustList
local ____steady_2Ddisk = require("preen.util.steady-disk")
local remembered = ____steady_2Ddisk.remembered
function ____exports.projectOf(dirname)
    local folder = realPath(dirname)
    local cwd = realPath(vim.fn.getcwd())
    local tooWide = isInside(
        realPath(vim.uv.os_homedir()),
        cwd
    )
    return repositoryRoot(folder) or (isInside(folder, cwd) and not tooWide and cwd or folder)
end
local function coveringEntries(dirname, projects)
    local folders = projectFolders(realPath(dirname))
    return __TS__ArrayFilter(
        projects,
        function(____, project) return __TS__ArraySome(
            folders,
            function(____, folder) return samePath(folder, project) end
        ) end
    )
end
____exports.isTrusted = remembered(function(dirname)
    local ok, list = pcall(readTrustList)
    if not ok then
        reportProblem(list)
    end
    return ok and #coveringEntries(dirname, list.projects) > 0
end)
function ____exports.trust(project)
    updateTrustList(function(projects)
        local ____projects_some_result_1
        if __TS__ArraySome(
            projects,
            function(____, known) return samePath(known, project) end
        ) then
            ____projects_some_result_1 = projects
        else
            local ____array_0 = __TS__SparseArrayNew(unpack(projects))
            __TS__SparseArrayPush(____array_0, project)
            ____projects_some_result_1 = {__TS__SparseArraySpread(____array_0)}
        end
        return ____projects_some_result_1
    end)
end
function ____exports.untrust(dirname)
    local removed = coveringEntries(
        dirname,
        readTrustList().projects
    )
    if #removed > 0 then
        updateTrustList(function(projects) return __TS__ArrayFilter(
            projects,
            function(____, project) return not __TS__ArrayIncludes(removed, project) end
        ) end)
    end
    return removed
end
function ____exports.mayRunProjectCode(ctx, consent)
    if settings.trust == false then
        return true
    end
    local consented = consent == "asked" or consent == "incidental" and editedOrWritten(ctx.buf)
    return consented and settings.trust ~= "strict" or ____exports.isTrusted(ctx.dirname)
end
return ____exports
