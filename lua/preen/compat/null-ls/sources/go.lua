-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local toLines = ____lines.toLines
local toText = ____lines.toText
local ____rewrite = require("preen.compat.null-ls.sources.rewrite")
local ask = ____rewrite.ask
local rewriteBuffer = ____rewrite.rewriteBuffer
local function typeAt(____bindingPattern0)
    local row
    local lines
    lines = ____bindingPattern0.lines
    row = ____bindingPattern0.row
    local function isOuter(line)
        return matches(lines[line] or "}", "^[^%s/]")
    end
    local first = matches(lines[row] or "", "^}") and row - 1 or row
    while first > 1 and not isOuter(first) do
        first = first - 1
    end
    local head = lines[first] or ""
    local name = string.match(head, "^type%s+([^%s[(]+)")
    if name == nil then
        return nil
    end
    local last = first
    if select(
        2,
        string.gsub(head, "{", "")
    ) > select(
        2,
        string.gsub(head, "}", "")
    ) then
        repeat
            do
                last = last + 1
            end
        until isOuter(last)
    end
    return row <= last and ({
        name = name,
        isStruct = matches(head, "%sstruct%s*{"),
        first = first,
        last = last
    }) or nil
end
local TAG_ACTIONS = {
    {title = "Add struct tags", flag = "-add-tags", prompt = "Tags, such as json,yaml: "},
    {title = "Remove struct tags", flag = "-remove-tags", prompt = "Tags, such as json,yaml: "},
    {title = "Clear struct tags", flag = "-clear-tags"},
    {title = "Add tag options", flag = "-add-options", prompt = "Options, such as json=omitempty: "},
    {title = "Remove tag options", flag = "-remove-options", prompt = "Options, such as json=omitempty: "},
    {title = "Clear tag options", flag = "-clear-options"}
}
____exports.gomodifytags = {code_actions = function(request)
    local found = typeAt(request)
    if (found and found.isStruct) ~= true then
        return {}
    end
    local ____request_2 = request
    local buf = ____request_2.buf
    local range = ____request_2.range
    local row = ____request_2.row
    local rows = (row == found.first or row == found.last) and ({found.first, found.last}) or ({range.start[1], range["end"][1]})
    local function run(...)
        local args = {
            "-file",
            "$FILENAME",
            "-line",
            table.concat(rows, ","),
            "-w",
            "-quiet",
            ...
        }
        rewriteBuffer(buf, "gomodifytags", {command = "gomodifytags", args = args, stdin = false})
    end
    return __TS__ArrayMap(
        TAG_ACTIONS,
        function(____, ____bindingPattern0)
            local prompt
            local flag
            local title
            title = ____bindingPattern0.title
            flag = ____bindingPattern0.flag
            prompt = ____bindingPattern0.prompt
            return {
                title = title,
                action = function()
                    if prompt == nil then
                        run(flag)
                    else
                        ask(
                            prompt,
                            function(answer)
                                run(flag, answer)
                            end
                        )
                    end
                end
            }
        end
    )
end}
local function typeParameters(head)
    local declared = string.match(head, "^type%s+[^%s[(]+(%b[])")
    if declared == nil then
        return ""
    end
    local list = string.sub(declared, 2, -2)
    for ____, nested in ipairs({"%b[]", "%b()", "%b{}"}) do
        list = string.gsub(list, nested, "")
    end
    local names = __TS__ArrayFlatMap(
        vim.split(list, ","),
        function(____, parameter) return (string.match(parameter, "%S+")) or ({}) end
    )
    return ("[" .. table.concat(names, ", ")) .. "]"
end
____exports.impl = {code_actions = function(request)
    local found = typeAt(request)
    if found == nil then
        return {}
    end
    local name = found.name
    local isStruct = found.isStruct
    local first = found.first
    local last = found.last
    local receiver = ((isStruct and "*" or "") .. name) .. typeParameters(request.lines[first] or "")
    local letter = string.lower((string.match(name, "^%a")) or "x")
    local function withStubs(stubs, input)
        local lines = toLines(input)
        local ____temp_5
        if vim.trim(stubs) == "" then
            ____temp_5 = input
        else
            local ____toText_4 = toText
            local ____array_3 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(lines, 0, last)))
            __TS__SparseArrayPush(
                ____array_3,
                "",
                vim.trim(stubs),
                unpack(__TS__ArraySlice(lines, last))
            )
            ____temp_5 = ____toText_4({__TS__SparseArraySpread(____array_3)})
        end
        return ____temp_5
    end
    local function action()
        ask(
            "Interface, such as io.Reader: ",
            function(wanted)
                rewriteBuffer(
                    request.buf,
                    "impl",
                    {
                        command = "impl",
                        args = {
                            "-dir",
                            "$DIRNAME",
                            "--",
                            (letter .. " ") .. receiver,
                            wanted
                        },
                        cwd = function(_self, ____bindingPattern0)
                            local dirname
                            dirname = ____bindingPattern0.dirname
                            return dirname
                        end,
                        read_output = withStubs
                    }
                )
            end
        )
    end
    return {{title = "Implement an interface on " .. name, action = action}}
end}
return ____exports
