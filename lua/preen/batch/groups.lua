-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local withTimeout = ____task.withTimeout
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____paths_2Dcall = require("preen.tool.paths-call")
local inPortions = ____paths_2Dcall.inPortions
local pathForTool = ____paths_2Dcall.pathForTool
local pathsCommand = ____paths_2Dcall.pathsCommand
local sharedWords = ____paths_2Dcall.sharedWords
local ____working_2Ddirectory = require("preen.tool.working-directory")
local rootMarkers = ____working_2Ddirectory.rootMarkers
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____paths = require("preen.util.paths")
local isInside = ____paths.isInside
local ____steady_2Ddisk = require("preen.util.steady-disk")
local whileDiskIsSteady = ____steady_2Ddisk.whileDiskIsSteady
local ____run = require("preen.batch.run")
local release = ____run.release
local DEFAULT_TIMEOUT_MS = 120000
local MS_PER_FILE = 1000
local function isAwkward(file, walked)
    return matches(file, walked and "%c" or "[%c*?[{\\]")
end
function ____exports.hasUnsavedEdits(____bindingPattern0)
    local document
    document = ____bindingPattern0.document
    return document.buf ~= nil and (not vim.api.nvim_buf_is_loaded(document.buf) or bufferOptions(document.buf).modified)
end
local function fromOutermost(tool, folder)
    local ____temp_2
    if tool.definition.cwd == nil then
        local ____opt_0 = findMarker(
            folder,
            rootMarkers(tool.definition)
        )
        ____temp_2 = ____opt_0 and ____opt_0.folder
    else
        ____temp_2 = nil
    end
    local outer = ____temp_2
    return (outer == nil or outer == tool.cwd) and tool or __TS__ObjectAssign({}, tool, {cwd = outer})
end
local function placeOf(item, own, call)
    local ____own_definition_3 = own.definition
    local scope = ____own_definition_3.scope
    local paths = ____own_definition_3.paths
    local isProject = scope == "project" or scope == nil and (paths and paths.project) ~= nil and item.folder ~= nil
    if isProject then
        return {tool = own, isProject = isProject}
    end
    local ____temp_6
    if call.walks == nil then
        ____temp_6 = nil
    else
        ____temp_6 = item.folder
    end
    local named = ____temp_6
    if ____exports.hasUnsavedEdits(item) or isAwkward(item.file, named ~= nil) then
        return nil
    end
    if named == nil then
        return {tool = own, isProject = isProject}
    end
    local tool = call.walks == "tree" and fromOutermost(own, named) or own
    return {
        tool = tool,
        isProject = isProject,
        folder = tool.cwd ~= nil and isInside(tool.cwd, named) and tool.cwd or named
    }
end
function ____exports.groupsOf(items, toolsOf)
    local byKey = {}
    local groups = {}
    local function place(item)
        pace()
        for ____, own in ipairs(item.document.path == nil and ({}) or toolsOf(item)) do
            do
                local call = own.definition.paths or (own.definition.scope == "project" and ({}) or nil)
                local ____temp_7
                if call == nil or own.executable == nil then
                    ____temp_7 = nil
                else
                    ____temp_7 = placeOf(item, own, call)
                end
                local where = ____temp_7
                if call == nil or where == nil then
                    goto __continue11
                end
                local ok, words = pcall(sharedWords, own, call, item.ctx)
                if not ok or words == nil then
                    goto __continue11
                end
                local tool = where.tool
                local folder = where.folder
                local isProject = where.isProject
                local ____temp_8 = tool.launch or ({})
                local launcher = ____temp_8.words
                if launcher == nil then
                    launcher = {}
                end
                local mounts = ____temp_8.mounts
                if mounts == nil then
                    mounts = {}
                end
                local ____array_9 = __TS__SparseArrayNew(unpack(launcher))
                __TS__SparseArrayPush(
                    ____array_9,
                    unpack(__TS__ArrayMap(
                        mounts,
                        function(____, ____bindingPattern0)
                            local there
                            local here
                            here = ____bindingPattern0.here
                            there = ____bindingPattern0.there
                            return (here .. "=") .. there
                        end
                    ))
                )
                __TS__SparseArrayPush(____array_9, tool.executable or "")
                local program = {__TS__SparseArraySpread(____array_9)}
                local key = table.concat(
                    {
                        tool.name,
                        table.concat(program, "\n"),
                        tool.cwd or "",
                        folder or tostring(isProject),
                        table.concat(words, "\0")
                    },
                    "\0"
                )
                local group = byKey[key] or ({
                    tool = tool,
                    words = words,
                    folder = folder,
                    isProject = isProject,
                    members = {}
                })
                if not (byKey[key] ~= nil) then
                    groups[#groups + 1] = group
                end
                byKey[key] = group
                local ____group_members_10 = group.members
                ____group_members_10[#____group_members_10 + 1] = item
            end
            ::__continue11::
        end
        release(item.document)
    end
    whileDiskIsSteady(function()
        for ____, item in ipairs(items) do
            place(item)
        end
    end)
    return __TS__ArrayFilter(
        groups,
        function(____, ____bindingPattern0)
            local isProject
            local folder
            local members
            members = ____bindingPattern0.members
            folder = ____bindingPattern0.folder
            isProject = ____bindingPattern0.isProject
            return isProject or folder ~= nil or #members > 1
        end
    )
end
function ____exports.portionsOf(tool, members, folder)
    if folder ~= nil then
        return {{
            members = members,
            paths = {pathForTool(tool, folder)}
        }}
    end
    local named = __TS__ArrayMap(
        members,
        function(____, member) return {
            member = member,
            path = pathForTool(tool, member.file)
        } end
    )
    return __TS__ArrayMap(
        inPortions(
            named,
            function(____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return #path
            end
        ),
        function(____, portion) return {
            members = __TS__ArrayMap(
                portion,
                function(____, ____bindingPattern0)
                    local member
                    member = ____bindingPattern0.member
                    return member
                end
            ),
            paths = unique(__TS__ArrayMap(
                portion,
                function(____, ____bindingPattern0)
                    local path
                    path = ____bindingPattern0.path
                    return path
                end
            ))
        } end
    )
end
function ____exports.callOn(tool, words, ____bindingPattern0)
    local paths
    local members
    members = ____bindingPattern0.members
    paths = ____bindingPattern0.paths
    local first = unpack(members, 1, 1)
    if first == nil then
        error("there are no files", 0)
    end
    local ____tool_definition_11 = tool.definition
    local timeout = ____tool_definition_11.timeout_ms
    if timeout == nil then
        timeout = DEFAULT_TIMEOUT_MS
    end
    local oneAtATime = ____tool_definition_11.one_at_a_time
    local limit = timeout + MS_PER_FILE * #members
    local outcome = withTimeout(
        limit,
        function()
            local invocation = {
                tool = tool.name,
                ctx = first.ctx,
                command = pathsCommand(tool, first.ctx, words, paths),
                oneAtATime = oneAtATime
            }
            release(first.document)
            return {
                invocation = invocation,
                result = runTool(invocation)
            }
        end
    )
    if outcome.status == "done" then
        return outcome.value
    end
    error(
        outcome.status == "failed" and outcome.message or ("it timed out after " .. tostring(limit)) .. " ms; raise its timeout_ms",
        0
    )
end
return ____exports
