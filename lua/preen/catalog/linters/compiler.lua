-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____errorformat = require("preen.parsers.errorformat")
local fromErrorformat = ____errorformat.fromErrorformat
local ____shell_2Dscript = require("preen.tool.shell-script")
local fillScript = ____shell_2Dscript.fillScript
local function globalOrLocal(name, buf)
    local own = vim.api.nvim_get_option_value(name, {buf = buf})
    return own == "" and vim.api.nvim_get_option_value(name, {scope = "global"}) or own
end
local function leadingModifiers(text)
    if vim.startswith(text, "<") then
        return "<"
    end
    local length = 0
    while (string.find(text, "^:[phtreS~.]", length + 1)) ~= nil do
        length = length + 2
    end
    return string.sub(text, 1, length)
end
local function makeCommand(____bindingPattern0)
    local filename
    local buf
    buf = ____bindingPattern0.buf
    filename = ____bindingPattern0.filename
    local makeprg = (string.gsub((string.gsub(
        globalOrLocal("makeprg", buf),
        "%$%*",
        ""
    )), "\\|", "|"))
    local values = {}
    local name = "FILE_"
    local template = string.gsub(
        makeprg,
        "(\\?)%%([^%%\\]*)",
        function(escape, rest)
            if escape ~= "" then
                return "%" .. rest
            end
            local modifiers = leadingModifiers(rest)
            local path = vim.fn.fnamemodify(
                vim.fn.fnamemodify(filename, ":."),
                (string.gsub(modifiers == "<" and ":r" or modifiers, ":S", ""))
            )
            name = name .. "X"
            values[name] = vim.startswith(path, "-") and "./" .. path or path
            return ("$" .. name) .. (string.gsub(
                string.sub(rest, #modifiers + 1),
                "^[%w_]",
                "\"\"%0"
            ))
        end
    )
    local env = {}
    return {
        script = fillScript(template, values, env),
        env = env
    }
end
____exports.default = {
    meta = {description = "Runs the buffer's 'makeprg' and reads the output with its 'errorformat'.", url = "https://neovim.io/doc/user/quickfix.html#compiler-select", filetypes = {"*"}},
    command = "sh",
    args = function(_self, ctx) return {
        "-c",
        makeCommand(ctx).script
    } end,
    env = function(_self, ctx) return makeCommand(ctx).env end,
    stdin = false,
    stream = "both",
    exit_codes = "any",
    executes_code = true,
    positions = {unit = "byte"},
    severity = 1,
    parser = function(output, buf) return fromErrorformat(globalOrLocal("errorformat", buf))(output) end
}
return ____exports
