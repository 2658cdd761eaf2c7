-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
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
function ____exports.mergeTools(base, override)
    local under, over = base, override
    local ____TS__ObjectAssign_result_0 = __TS__ObjectAssign({}, under, over)
    local before = ____TS__ObjectAssign_result_0.prepend_args
    local after = ____TS__ObjectAssign_result_0.append_args
    local merged = __TS__ObjectRest(____TS__ObjectAssign_result_0, {prepend_args = true, append_args = true})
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
    local ____temp_1 = over.args or over.stdin
    if ____temp_1 == nil then
        ____temp_1 = over.format
    end
    if ____temp_1 ~= nil or isOtherProgram(under.command, over.command) then
        merged.side_effect_free = over.side_effect_free
    end
    if (over.args or over.format) ~= nil and under.changes ~= nil then
        merged.changes = over.changes or "content"
    end
    return merged
end
return ____exports
