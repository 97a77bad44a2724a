---@meta packets

---@alias visor.PacketHandler fun(packet: {id: integer, data: string, fields: table<string, any>})

---Needs the permission packets.
local packets = {}

---@param id integer
---@param handler visor.PacketHandler
---@overload fun(handler: visor.PacketHandler)
function packets.incoming(id, handler) end

---@param id integer
---@param handler visor.PacketHandler
---@overload fun(handler: visor.PacketHandler)
function packets.outgoing(id, handler) end

return packets
