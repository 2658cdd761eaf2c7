-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____pattern = require("preen.parsers.pattern")
local capturesOf = ____pattern.capturesOf
local outputLines = ____pattern.outputLines
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local ____supply = require("preen.compat.supply")
local refusingOthers = ____supply.refusingOthers
local SEVERITIES = {error = 1, warning = 2, info = 3, style = 4}
local REGEX_GROUPS = {
    "lnum",
    "col",
    "severity",
    "code",
    "message"
}
local JSON_KEYS = {
    lnum = "line",
    col = "column",
    code = "code",
    severity = "severity",
    message = "message"
}
local function toDiagnostics(items, ____bindingPattern0, bufnr)
    local offset
    local severities
    local source
    source = ____bindingPattern0.source
    severities = ____bindingPattern0.severities
    offset = ____bindingPattern0.offset
    if offset == nil then
        offset = 1
    end
    local labels = __TS__ObjectAssign({}, SEVERITIES, severities)
    local function place(value)
        local number = tonumber(value)
        local ____temp_0
        if number == nil then
            ____temp_0 = nil
        else
            ____temp_0 = math.max(0, number - offset)
        end
        return ____temp_0
    end
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            items,
            function(____, ____bindingPattern0)
                local message
                message = ____bindingPattern0.message
                return message ~= nil
            end
        ),
        function(____, item) return {
            bufnr = bufnr,
            lnum = place(item.lnum) or 0,
            col = place(item.col) or 0,
            end_lnum = place(item.lnum_end),
            end_col = place(item.col_end),
            severity = labels[item.severity] or 4,
            message = tostring(item.message),
            code = item.code,
            source = source
        } end
    )
end
local function fromRegex(options)
    local ____options_1 = options
    local regex = ____options_1.regex
    local groups = ____options_1.groups
    if groups == nil then
        groups = REGEX_GROUPS
    end
    if type(regex) ~= "string" then
        error("preen: guard: from_regex() needs regex", 0)
    end
    return function(output, bufnr)
        local items = __TS__ArrayMap(
            outputLines(output),
            function(____, line)
                local captures = capturesOf(regex, line)
                local item = {}
                for index, group in ipairs(groups) do
                    item[group] = captures[index]
                end
                return item
            end
        )
        return toDiagnostics(items, options, bufnr)
    end
end
local function decode(text)
    local decoded = decodeJson(text)
    if decoded == nil then
        error("it is not JSON", 0)
    end
    return decoded
end
local function fromJson(options)
    if options == nil then
        options = {}
    end
    local ____options_2 = options
    local read = ____options_2.get_diagnostics
    if read == nil then
        read = decode
    end
    local lines = ____options_2.lines
    local attributes = __TS__ObjectAssign({}, JSON_KEYS, options.attributes)
    local function fieldsOf(report)
        local item = {}
        for field, key in pairs(attributes) do
            local ____temp_3
            if type(key) == "function" then
                ____temp_3 = key(report)
            else
                ____temp_3 = report[key]
            end
            local value = ____temp_3
            if value ~= vim.NIL then
                item[field] = value
            end
        end
        return item
    end
    return function(output, bufnr)
        local items = {}
        for ____, text in ipairs(__TS__ArrayFilter(
            lines == true and outputLines(output) or ({output}),
            function(____, each) return not isBlank(each) end
        )) do
            do
                local found = read(text)
                if type(found) ~= "table" then
                    goto __continue18
                end
                for ____, report in ipairs(lines == true and ({found}) or found) do
                    items[#items + 1] = fieldsOf(report)
                end
            end
            ::__continue18::
        end
        return toDiagnostics(items, options, bufnr)
    end
end
local function diagnostic(bufnr, lnum, col, message, severity, source, endRow, endCol, code)
    return {
        bufnr = bufnr,
        lnum = lnum,
        col = col,
        end_lnum = endRow or lnum,
        end_col = endCol or col,
        message = message or "",
        severity = severity or 4,
        source = source or "Guard",
        code = code
    }
end
local function lintNow(buf)
    if buf == nil then
        buf = 0
    end
    vim.cmd("Guard lint " .. tostring(buf))
end
local ____exports = refusingOthers("require(\"guard.lint\")", {
    from_regex = fromRegex,
    from_json = fromJson,
    severities = SEVERITIES,
    diag_fmt = diagnostic,
    do_lint = lintNow
}, {_ = "use :Guard lint or require(\"preen\").try_lint()"})
return ____exports
