---@meta game

---@class visor.Game
---@field id "ffxi"|"wow"|"dfc"|"raw"
local game = {}

---Needs the permission commands, and works only in response to the player's key, click or command.
---@param line string
function game.send(line) end

---Darkness Falls only, once a minute. Needs the permission keepalive.
---@param line string
---@return boolean sent
---@return string? refusal
function game.keep_alive(line) end

---@param permission string
---@return boolean
function game.may(permission) end

return game
