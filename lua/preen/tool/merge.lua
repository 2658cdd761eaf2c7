-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____quote = require("preen.process.quote")
local quotePosix = ____quote.quotePosix
local ____context = require("preen.tool.context")
local compute = ____context.compute
local NESTED = {
    "options",
    "env",
    "default_config",
    "positions",
    "severities",
    "meta"
}
local function joinArgs(parts)
    if __TS__ArrayEvery(
        parts,
        function(____, part) return type(part) ~= "string" end
    ) then
        return __TS__ArrayFlat(parts)
    end
    local function asScript(part)
        return type(part) == "string" and part or table.concat(
            __TS__ArrayMap(
                part,
                function(____, word) return quotePosix(tostring(word)) end
            ),
            " "
        )
    end
    return vim.trim(table.concat(
        __TS__ArrayMap(
            parts,
            function(____, part) return asScript(part) end
        ),
        " "
    ))
end
function ____exports.surroundArgs(before, args, after)
    local fields = {before or ({}), args or ({}), after or ({})}
    if not __TS__ArraySome(
        fields,
        function(____, field) return vim.is_callable(field) end
    ) then
        return joinArgs(fields)
    end
    return function(____self, ctx) return joinArgs(__TS__ArrayMap(
        fields,
        function(____, field) return compute(field, ____self, ctx) or ({}) end
    )) end
end
local function isOtherProgram(command, override)
    return type(command) == "string" and type(override) == "string" and vim.fs.basename(command) ~= vim.fs.basename(override)
end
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
        ____temp_4 = ____exports.surroundArgs(before, fix.args, after)
    end
    return __TS__ObjectAssign({}, fix, {command = ____temp_3, args = ____temp_4})
end
function ____exports.mergeTools(base, override)
    local under, over = base, override
    local ____TS__ObjectAssign_result_5 = __TS__ObjectAssign({}, under, over)
    local before = ____TS__ObjectAssign_result_5.prepend_args
    local after = ____TS__ObjectAssign_result_5.append_args
    local merged = __TS__ObjectRest(____TS__ObjectAssign_result_5, {prepend_args = true, append_args = true})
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
    if before ~= nil or after ~= nil then
        merged.args = ____exports.surroundArgs(before, merged.args, after)
        if merged.range_args ~= nil then
            merged.range_args = ____exports.surroundArgs(before, merged.range_args, after)
        end
    end
    merged.fix = mergeFixMode(under, over)
    local ____temp_6 = over.args or over.stdin
    if ____temp_6 == nil then
        ____temp_6 = over.format
    end
    if ____temp_6 ~= nil or isOtherProgram(under.command, over.command) then
        merged.side_effect_free = over.side_effect_free
    end
    local namesProgram = type(before) == "table" and __TS__ArrayIncludes(before, under.command)
    local ____temp_7 = over.args or over.stdin
    if ____temp_7 == nil then
        ____temp_7 = over.read_output
    end
    if ____temp_7 ~= nil or isOtherProgram(under.command, over.command) and not namesProgram then
        merged.paths = over.paths
    end
    if (over.args or over.format) ~= nil and under.changes ~= nil then
        merged.changes = over.changes or "content"
    end
    return merged
end
return ____exports
