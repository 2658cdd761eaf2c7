-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____info = require("preen.ui.info")
local infoLines = ____info.infoLines
local FILETYPE = "preen-info"
local MAX_WIDTH = 110
local BORDER = 2
local function oneLine(text)
    return (string.gsub(text, "[\r\n]", " "))
end
local function fill(buf, lines)
    local namespace = vim.api.nvim_create_namespace("preen:info")
    local texts = __TS__ArrayMap(
        lines,
        function(____, line) return oneLine(table.concat(
            __TS__ArrayMap(
                line,
                function(____, ____bindingPattern0)
                    local text
                    text = ____bindingPattern0[1]
                    return text
                end
            ),
            ""
        )) end
    )
    vim.api.nvim_buf_set_lines(
        buf,
        0,
        -1,
        true,
        texts
    )
    for number, line in ipairs(lines) do
        local col = 0
        for ____, ____value in ipairs(line) do
            local text = ____value[1]
            local group = ____value[2]
            local highlight = {end_col = col + #text, hl_group = group}
            if group ~= nil and group ~= "Normal" then
                vim.api.nvim_buf_set_extmark(
                    buf,
                    namespace,
                    number - 1,
                    col,
                    highlight
                )
            end
            col = col + #text
        end
    end
end
local function userBorder()
    return vim.fn.exists("+winborder") == 1 and vim.o.winborder or ""
end
local function openFloat(buf, lines)
    local border = userBorder()
    local labels = border == "none" and ({}) or ({title = " preen ", footer = " q closes, gf opens a path "})
    local width = math.max(
        1,
        math.min(vim.o.columns - BORDER, MAX_WIDTH)
    )
    local room = math.max(1, vim.o.lines - vim.o.cmdheight - BORDER - 1)
    local function rowsOf(line)
        return math.max(
            1,
            math.ceil(vim.api.nvim_strwidth(table.concat(
                __TS__ArrayMap(
                    line,
                    function(____, ____bindingPattern0)
                        local text
                        text = ____bindingPattern0[1]
                        return text
                    end
                ),
                ""
            )) / (width - 6))
        )
    end
    local height = math.min(
        room,
        __TS__ArrayReduce(
            lines,
            function(____, sum, line) return sum + rowsOf(line) end,
            0
        )
    )
    return vim.api.nvim_open_win(
        buf,
        true,
        __TS__ObjectAssign(
            {
                relative = "editor",
                row = math.floor((room - height) / 2),
                col = math.floor((vim.o.columns - BORDER - width) / 2),
                width = width,
                height = height,
                style = "minimal",
                border = border == "" and "rounded" or nil
            },
            labels
        )
    )
end
function ____exports.openInfo()
    if bufferOptions(0).filetype == FILETYPE then
        return
    end
    local lines = infoLines(vim.api.nvim_get_current_buf())
    local buf = vim.api.nvim_create_buf(false, true)
    fill(buf, lines)
    local win = openFloat(buf, lines)
    for name, value in pairs({wrap = true, linebreak = true, breakindent = true, foldenable = false}) do
        vim.api.nvim_set_option_value(name, value, {win = win, scope = "local"})
    end
    local options = bufferOptions(buf)
    options.modifiable = false
    options.bufhidden = "wipe"
    options.filetype = FILETYPE
    local function close()
        if vim.api.nvim_win_is_valid(win) then
            vim.api.nvim_win_close(win, true)
        end
    end
    for ____, key in ipairs({"q", "<Esc>"}) do
        vim.keymap.set("n", key, close, {buffer = buf, nowait = true})
    end
    vim.keymap.set(
        "n",
        "gf",
        function()
            local line = vim.api.nvim_get_current_line()
            local path = vim.fs.normalize(
                (string.match(line, "^Log%s+(.+)$")) or vim.fn.expand("<cfile>"),
                {expand_env = false}
            )
            close()
            vim.cmd("split " .. vim.fn.fnameescape(path))
        end,
        {buffer = buf}
    )
    vim.api.nvim_create_autocmd(
        "WinLeave",
        {
            buffer = buf,
            once = true,
            callback = function()
                vim.schedule(close)
            end
        }
    )
end
return ____exports
