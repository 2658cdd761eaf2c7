-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____methods = require("preen.compat.null-ls.methods")
local METHODS = ____methods.METHODS
local function daemon(port, headersOf)
    local function args(params)
        local config = params.get_config()
        local words = {
            "--disable",
            "--silent",
            "--show-error",
            "--noproxy",
            "*",
            "--data-binary",
            "@-"
        }
        for name, value in pairs(headersOf(config, params)) do
            __TS__ArrayPush(
                words,
                "--header",
                (name .. ": ") .. tostring(value)
            )
        end
        local ____config_hostname_0 = config.hostname
        if ____config_hostname_0 == nil then
            ____config_hostname_0 = "localhost"
        end
        local ____config_port_1 = config.port
        if ____config_port_1 == nil then
            ____config_port_1 = port
        end
        local address = (("http://" .. tostring(____config_hostname_0)) .. ":") .. tostring(____config_port_1)
        local ____array_2 = __TS__SparseArrayNew(unpack(words))
        __TS__SparseArrayPush(
            ____array_2,
            "--header",
            "Content-Type: text/plain; charset=utf-8",
            "--write-out",
            "%{http_code}",
            address
        )
        return {__TS__SparseArraySpread(____array_2)}
    end
    local function read(params, done)
        local body, status = string.match(
            tostring(params.output),
            "^(.*)(%d%d%d)$"
        )
        if body == nil then
            body = ""
        end
        if status == nil then
            status = ""
        end
        if not vim.startswith(status, "2") then
            error((("it answered " .. status) .. ": ") .. ((string.match(body, "[^\n]*")) or ""), 0)
        end
        done(status == "200" and ({{text = body}}) or nil)
    end
    local opts = {command = "curl", args = args, to_stdin = true, on_output = read}
    return {method = METHODS.FORMATTING, filetypes = {"python"}, generator = {opts = opts}}
end
local function ifSet(option)
    return option == true and "yes" or nil
end
____exports.blackd = daemon(
    45484,
    function(config)
        local ____tonumber_result_5 = tonumber(config.line_length)
        local ____ifSet_result_6 = ifSet(config.skip_source_first_line)
        local ____ifSet_result_7 = ifSet(config.skip_string_normalization)
        local ____ifSet_result_8 = ifSet(config.skip_magic_trailing_comma)
        local ____ifSet_result_9 = ifSet(config.preview)
        local ____temp_10 = config.fast == true and "fast" or nil
        local ____temp_4
        local ____config_python_variant_3 = config.python_variant
        if ____config_python_variant_3 == nil then
            ____config_python_variant_3 = ""
        end
        if ____config_python_variant_3 == "" then
            ____temp_4 = nil
        else
            ____temp_4 = tostring(config.python_variant)
        end
        return {
            ["X-Line-Length"] = ____tonumber_result_5,
            ["X-Skip-Source-First-Line"] = ____ifSet_result_6,
            ["X-Skip-String-Normalization"] = ____ifSet_result_7,
            ["X-Skip-Magic-Trailing-Comma"] = ____ifSet_result_8,
            ["X-Preview"] = ____ifSet_result_9,
            ["X-Fast-Or-Safe"] = ____temp_10,
            ["X-Python-Variant"] = ____temp_4
        }
    end
)
____exports.isortd = daemon(
    47393,
    function() return {} end
)
return ____exports
