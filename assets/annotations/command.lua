---@meta command

---@class visor.Command
local Command = {}

---Any words of a sub-command, the handler, then its arguments: '<size:integer(1,9)>', '[x:number]'.
---@param ... string|function
---@return visor.Command
function Command:register(...) end

local command = {}

---@param name string
---@param ... string Aliases
---@return visor.Command
function command.new(name, ...) end

---@param old visor.Command
function command.delete(old) end

---Windower 5's name for game.send.
---@param line string
function command.input(line) end

return command
