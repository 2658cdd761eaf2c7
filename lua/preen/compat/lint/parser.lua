-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____errorformat = require("preen.parsers.errorformat")
local fromErrorformat = ____errorformat.fromErrorformat
local ____pattern = require("preen.parsers.pattern")
local capturesOf = ____pattern.capturesOf
local outputLines = ____pattern.outputLines
local ____sarif = require("preen.parsers.sarif")
local fromSarif = ____sarif.fromSarif
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local ____diagnostics = require("preen.compat.lint.diagnostics")
local meansBuffer = ____diagnostics.meansBuffer
local placing = ____diagnostics.placing
____exports.maxint = 2 ^ 32 - 1
local function shifted(value, by)
    local number = tonumber(value)
    local ____temp_0
    if number == nil then
        ____temp_0 = nil
    else
        ____temp_0 = math.max(0, number + by)
    end
    return ____temp_0
end
function ____exports.from_pattern(pattern, groups, severities, defaults, offsets)
    local ____temp_1 = offsets or ({})
    local lnum_offset = ____temp_1.lnum_offset
    if lnum_offset == nil then
        lnum_offset = 0
    end
    local end_lnum_offset = ____temp_1.end_lnum_offset
    if end_lnum_offset == nil then
        end_lnum_offset = 0
    end
    local col_offset = ____temp_1.col_offset
    if col_offset == nil then
        col_offset = -1
    end
    local end_col_offset = ____temp_1.end_col_offset
    if end_col_offset == nil then
        end_col_offset = -1
    end
    return function(output, bufnr, cwd)
        local isOwn = meansBuffer(bufnr, cwd)
        local diagnostics = {}
        for ____, line in ipairs(outputLines(output)) do
            do
                pace()
                local captures = capturesOf(pattern, line)
                if captures[1] == nil then
                    goto __continue5
                end
                local found = {}
                for index, group in ipairs(groups) do
                    found[group] = captures[index]
                end
                if not isOwn(found.file) then
                    goto __continue5
                end
                local lnum = shifted(found.lnum, lnum_offset - 1) or 0
                local col = shifted(found.col, col_offset) or 0
                local ____temp_2
                if found.code == "" then
                    ____temp_2 = nil
                else
                    ____temp_2 = found.code
                end
                local code = ____temp_2
                diagnostics[#diagnostics + 1] = __TS__ObjectAssign(
                    {},
                    defaults,
                    code == nil and ({}) or ({code = code, user_data = {lsp = {code = code}}}),
                    {
                        lnum = lnum,
                        col = col,
                        end_lnum = shifted(found.end_lnum, end_lnum_offset - 1) or lnum,
                        end_col = shifted(found.end_col, end_col_offset) or col,
                        severity = severities and severities[found.severity or ""] or defaults and defaults.severity or 1,
                        message = found.message or defaults and defaults.message or line
                    }
                )
            end
            ::__continue5::
        end
        return diagnostics
    end
end
local ERROR_TYPES = {E = 1, W = 2, I = 3, N = 4}
function ____exports.from_errorformat(errorformat, defaults)
    local read = fromErrorformat(errorformat)
    return function(output, bufnr, cwd)
        local isOwn = meansBuffer(bufnr, cwd)
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                read(output) or ({}),
                function(____, ____bindingPattern0)
                    local file
                    file = ____bindingPattern0.file
                    return isOwn(file)
                end
            ),
            function(____, ____bindingPattern0)
                local message
                local severity
                local end_column
                local end_line
                local column
                local line
                line = ____bindingPattern0.line
                if line == nil then
                    line = 1
                end
                column = ____bindingPattern0.column
                if column == nil then
                    column = 1
                end
                end_line = ____bindingPattern0.end_line
                if end_line == nil then
                    end_line = line
                end
                end_column = ____bindingPattern0.end_column
                if end_column == nil then
                    end_column = column
                end
                severity = ____bindingPattern0.severity
                message = ____bindingPattern0.message
                return __TS__ObjectAssign(
                    {},
                    defaults,
                    {
                        lnum = line - 1,
                        col = column - 1,
                        end_lnum = end_line - 1,
                        end_col = end_column - 1,
                        severity = ERROR_TYPES[string.upper(tostring(severity))] or defaults and defaults.severity or 1,
                        message = message
                    }
                )
            end
        )
    end
end
function ____exports.for_sarif(defaults)
    local read = fromSarif({default_level = defaults and defaults.severity})
    return function(output, bufnr, cwd)
        local report = decodeJson(output)
        local ____temp_21
        if type(report) == "table" then
            local ____opt_19 = report.runs
            local ____opt_17 = ____opt_19 and ____opt_19[1]
            local ____opt_15 = ____opt_17 and ____opt_17.tool
            local ____opt_13 = ____opt_15 and ____opt_15.driver
            ____temp_21 = ____opt_13 and ____opt_13.name
        else
            ____temp_21 = nil
        end
        local tool = ____temp_21
        local diagnostics = placing(defaults and defaults.source or tool or "sarif", {positions = {unit = "utf16"}}, read)(output, bufnr, cwd)
        for ____, diagnostic in ipairs(diagnostics) do
            __TS__ObjectAssign(
                diagnostic,
                __TS__ObjectAssign({}, defaults, diagnostic)
            )
        end
        return diagnostics
    end
end
function ____exports.accumulate_chunks(parse)
    local chunks = {}
    return {
        on_chunk = function(chunk)
            chunks[#chunks + 1] = chunk
        end,
        on_done = function(publish, bufnr, cwd)
            local output = table.concat(chunks)
            chunks = {}
            publish(
                parse(output, bufnr, cwd),
                bufnr
            )
        end
    }
end
function ____exports.split(parser)
    local outputs = {"", ""}
    local open = 2
    local function half(index)
        return {
            on_chunk = function(chunk)
                outputs[index + 1] = (outputs[index + 1] or "") .. chunk
            end,
            on_done = function(publish, bufnr, cwd)
                open = open - 1
                if open > 0 then
                    return
                end
                for ____, output in ipairs(outputs) do
                    parser.on_chunk(output)
                end
                outputs, open = {"", ""}, 2
                parser.on_done(publish, bufnr, cwd)
            end
        }
    end
    return half(0), half(1)
end
return ____exports
