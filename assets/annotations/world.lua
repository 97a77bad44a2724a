---@meta world

---@class visor.Room
---@field name string
---@field exits string[]
---@field monsters string[]
---@field items string[]
---@field players string[]

---@class visor.World
---@field game string
---@field phase "logged_out"|"zoning"|"playing"
---@field zone integer?
---@field zone_name string?
---@field room visor.Room?
---@field facts table<string, number|string>
---@field recasts {kind: string, id: integer, started_at: number, ready_at: number}[]
local world = {}

---@return number seconds Since 1970, on the game's or the capture's clock
function world.now() end

---@param id integer|string?
---@return visor.Unit?
function world.unit(id) end

---@return visor.Unit[] units Nearest first
function world.nearby() end

return world
