-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local ____exports = {}
local ____user_2Dargs = require("preen.tool.user-args")
local isOtherProgram = ____user_2Dargs.isOtherProgram
local surroundArgs = ____user_2Dargs.surroundArgs
local withUserArgs = ____user_2Dargs.withUserArgs
local wordsInFront = ____user_2Dargs.wordsInFront
local NESTED = {
    "options",
    "env",
    "default_config",
    "positions",
    "severities",
    "meta"
}
local function mergeFixMode(under, over)
    local isOtherCall = (over.args or over.parser or over.lint) ~= nil or isOtherProgram(under.command, over.command)
    local ____over_fix_1 = over.fix
    if ____over_fix_1 == nil then
        local ____isOtherCall_0
        if isOtherCall then
            ____isOtherCall_0 = nil
        else
            ____isOtherCall_0 = under.fix
        end
        ____over_fix_1 = ____isOtherCall_0
    end
    local fix = ____over_fix_1
    if type(fix) ~= "table" then
        return nil
    end
    local ____over_2 = over
    local before = ____over_2.prepend_args
    local after = ____over_2.append_args
    local ____temp_3
    if fix.command == under.command then
        ____temp_3 = over.command or fix.command
    else
        ____temp_3 = fix.command
    end
    local ____temp_4
    if (before or after) == nil then
        ____temp_4 = fix.args
    else
        ____temp_4 = withUserArgs(under, over, fix.args)
    end
    return __TS__ObjectAssign({}, fix, {command = ____temp_3, args = ____temp_4})
end
local function behindLauncher(under, over)
    local ____over_5 = over
    local before = ____over_5.prepend_args
    local given = ____over_5.default_config
    if (under.default_config or under.added_args) == nil or (given and given.position) ~= nil then
        return nil
    end
    if over.command == nil or type(before) ~= "table" then
        return nil
    end
    local ____opt_8 = under.default_config
    local position = (____opt_8 and ____opt_8.position or 0) + wordsInFront(under, over, before)
    return __TS__ObjectAssign({}, under.default_config, given, {position = position})
end
local function mindsThePath(under, over)
    return (over.tmpfile_format or over.parser) ~= nil and under.meta ~= nil or isOtherProgram(under.command, over.command)
end
function ____exports.isUsersOwnTool(under, over)
    local startsBuiltin = not vim.islist(over.args) or __TS__ArrayIncludes(over.args, under.command)
    return isOtherProgram(under.command, over.command) and not startsBuiltin
end
function ____exports.mergeTools(base, override)
    local under, over = base, override
    local ____TS__ObjectAssign_result_10 = __TS__ObjectAssign({}, under, over)
    local before = ____TS__ObjectAssign_result_10.prepend_args
    local after = ____TS__ObjectAssign_result_10.append_args
    local merged = __TS__ObjectRest(____TS__ObjectAssign_result_10, {prepend_args = true, append_args = true})
    for ____, key in ipairs(NESTED) do
        local inherited, given = under[key], over[key]
        if type(inherited) == "table" and type(given) == "table" then
            merged[key] = vim.tbl_deep_extend("force", inherited, given)
        end
    end
    if over.command ~= nil then
        merged.format = over.format
        merged.lint = over.lint
    end
    if over.args ~= nil then
        merged.range_args = over.range_args
    end
    if before ~= nil or after ~= nil then
        merged.args = over.args == nil and withUserArgs(under, over, under.args) or surroundArgs(before, over.args, after)
        if merged.range_args ~= nil then
            merged.range_args = withUserArgs(over.range_args == nil and under or ({}), over, merged.range_args)
        end
        merged.default_config = behindLauncher(under, over) or merged.default_config
    end
    if over.root_markers ~= nil then
        merged.preferred_root = over.preferred_root
    end
    if mindsThePath(under, over) then
        local ____merged_12 = merged
        local ____over_real_path_11 = over.real_path
        if ____over_real_path_11 == nil then
            ____over_real_path_11 = false
        end
        ____merged_12.real_path = ____over_real_path_11
    end
    merged.fix = mergeFixMode(under, over)
    local ____temp_13 = over.args or over.stdin
    if ____temp_13 == nil then
        ____temp_13 = over.format
    end
    if ____temp_13 ~= nil or isOtherProgram(under.command, over.command) then
        merged.side_effect_free = over.side_effect_free
    end
    local namesProgram = type(before) == "table" and __TS__ArrayIncludes(before, under.command)
    local isOtherCall = over.args ~= nil or isOtherProgram(under.command, over.command) and not namesProgram
    local ____isOtherCall_15 = isOtherCall
    if not ____isOtherCall_15 then
        local ____over_stdin_14 = over.stdin
        if ____over_stdin_14 == nil then
            ____over_stdin_14 = over.read_output
        end
        ____isOtherCall_15 = ____over_stdin_14 ~= nil
    end
    if ____isOtherCall_15 then
        merged.paths = over.paths
    end
    if isOtherCall then
        merged.added_args = over.added_args
    end
    if (over.args or over.format) ~= nil and under.changes ~= nil then
        merged.changes = over.changes or (____exports.isUsersOwnTool(under, over) and "anything" or "content")
    end
    return merged
end
return ____exports
