-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local untilDone
local ____private = require("preen.buffer.private")
local userBufferOf = ____private.userBufferOf
local ____replace_2Dfile = require("preen.document.replace-file")
local isReadOnly = ____replace_2Dfile.isReadOnly
local replaceFile = ____replace_2Dfile.replaceFile
local ____task = require("preen.process.task")
local forEachParallel = ____task.forEachParallel
local observe = ____task.observe
local pace = ____task.pace
local start = ____task.start
local ____encoding = require("preen.text.encoding")
local isUtf8 = ____encoding.isUtf8
local UTF8_BOM = ____encoding.UTF8_BOM
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____accept = require("preen.tool.accept")
local objectionTo = ____accept.objectionTo
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____groups = require("preen.batch.groups")
local callOn = ____groups.callOn
local groupsOf = ____groups.groupsOf
local portionsOf = ____groups.portionsOf
local ____run = require("preen.batch.run")
local jobsOf = ____run.jobsOf
local release = ____run.release
function untilDone(work)
    local outcome = observe(start(work))
    if outcome.status == "failed" then
        error(outcome.message, 0)
    end
end
local function isPlain(bytes)
    return vim.endswith(bytes, "\n") and not contains(bytes, "\r") and not vim.startswith(bytes, UTF8_BOM) and isUtf8(bytes)
end
function ____exports.bytesToRewrite(____bindingPattern0)
    local document
    local file
    file = ____bindingPattern0.file
    document = ____bindingPattern0.document
    local stat = unpack(
        document.origin == "file" and ({vim.uv.fs_lstat(file)}) or ({}),
        1,
        1
    )
    if (stat and stat.type) ~= "file" or stat.nlink > 1 or isReadOnly(file, stat) then
        return nil
    end
    local ____stat_uid_4 = stat.uid
    local ____opt_2 = vim.uv.getuid
    if ____stat_uid_4 ~= (____opt_2 and ____opt_2() or stat.uid) then
        return nil
    end
    local bytes = readFile(file)
    return bytes ~= nil and isPlain(bytes) and bytes or nil
end
local function takeBack(rewrite, found)
    rewrite.current = nil
    if found ~= nil and found ~= rewrite.original then
        replaceFile(rewrite.file, found, rewrite.original)
    end
end
local function isAcceptable(rewrite, step, answer)
    local ____rewrite_5 = rewrite
    local ctx = ____rewrite_5.ctx
    local current = ____rewrite_5.current
    if current == nil then
        current = ""
    end
    local accepted = isPlain(answer) and objectionTo(__TS__ObjectAssign({}, step, {ctx = ctx, text = current, answer = answer})) == nil
    release(rewrite.document)
    return accepted
end
local function writePortion(____bindingPattern0, portion)
    local words
    local tool
    tool = ____bindingPattern0.tool
    words = ____bindingPattern0.words
    local ____pcall_11 = pcall
    local ____callOn_9 = callOn
    local ____tool_10 = tool
    local ____array_8 = __TS__SparseArrayNew(unpack(words))
    local ____opt_6 = tool.definition.paths
    __TS__SparseArrayPush(
        ____array_8,
        unpack(____opt_6 and ____opt_6.write_args or ({}))
    )
    local ran, call = ____pcall_11(
        ____callOn_9,
        ____tool_10,
        {__TS__SparseArraySpread(____array_8)},
        portion
    )
    local worked = ran and call.result.failure == nil and __TS__ArrayIncludes(tool.definition.exit_codes or ({0}), call.result.code)
    for ____, rewrite in ipairs(portion.members) do
        pace()
        local found = readFile(rewrite.file)
        if worked and found ~= nil and isAcceptable(rewrite, tool, found) then
            rewrite.current = found
        else
            takeBack(rewrite, found)
        end
    end
end
function ____exports.rewriteFiles(batch, rewrites)
    local stages = __TS__ArrayReduce(
        rewrites,
        function(____, most, ____bindingPattern0)
            local tools
            tools = ____bindingPattern0.tools
            return math.max(most, #tools)
        end,
        0
    )
    for stage = 0, stages - 1 do
        local due = __TS__ArrayFilter(
            rewrites,
            function(____, ____bindingPattern0)
                local tools
                local current
                current = ____bindingPattern0.current
                tools = ____bindingPattern0.tools
                return current ~= nil and stage < #tools
            end
        )
        local groups = groupsOf(
            due,
            function(____bindingPattern0)
                local tools
                tools = ____bindingPattern0.tools
                return __TS__ArraySlice(tools, stage, stage + 1)
            end
        )
        local grouped = {}
        for ____, ____value in ipairs(groups) do
            local members = ____value.members
            for ____, member in ipairs(members) do
                grouped[member] = true
            end
        end
        for ____, rewrite in ipairs(due) do
            if not (grouped[rewrite] ~= nil) then
                takeBack(rewrite, rewrite.current)
            end
        end
        forEachParallel(
            groups,
            jobsOf(batch),
            function(group)
                for ____, ____value in ipairs(portionsOf(group.tool, group.members)) do
                    local members = ____value.members
                    local function isOurs(____bindingPattern0)
                        local current
                        local file
                        file = ____bindingPattern0.file
                        current = ____bindingPattern0.current
                        return userBufferOf(file) == nil and readFile(file) == current
                    end
                    for ____, rewrite in ipairs(members) do
                        if not isOurs(rewrite) then
                            rewrite.current = nil
                        end
                    end
                    local portion = unpack(
                        portionsOf(
                            group.tool,
                            __TS__ArrayFilter(
                                members,
                                function(____, ____bindingPattern0)
                                    local current
                                    current = ____bindingPattern0.current
                                    return current ~= nil
                                end
                            )
                        ),
                        1,
                        1
                    )
                    if portion ~= nil then
                        untilDone(function()
                            writePortion(group, portion)
                        end)
                    end
                end
            end
        )
    end
end
return ____exports
