-- Keeps the few packets that tell what the hosts do not (jobs, the party's buffs, buff timers,
-- the weather), for a Visor that starts later than the game.

local ZONE_IN, ZONE_OUT = 0x00A, 0x00B
local BUFF_TIMERS, OWN_PET, PARTY_BUFFS, ROSTER, MEMBER = 0x063, 0x068, 0x076, 0x0C8, 0x0DD
local VITALS, WEATHER = 0x0DF, 0x057
local TYPE_AT, ID_AT, GAME_TIME_AT = 0x04, 0x04, 0x3C
local FIRST_WEATHER_AT, WEATHER_AT = 0x68, 0x08
local BUFFS_TYPE = 9
local MOST_KEPT = 128

local Recall = { WANTED = { ROSTER, MEMBER, PARTY_BUFFS, BUFF_TIMERS, OWN_PET } }
Recall.__index = Recall

function Recall.new()
  return setmetatable({ kept = {} }, Recall)
end

local function u32(packet, offset)
  local a, b, c, d = packet:byte(offset + 1, offset + 4)
  return d and a + 256 * (b + 256 * (c + 256 * d)) or 0
end

local function key_of(id, packet)
  if id == MEMBER or id == VITALS then
    return id .. ' ' .. u32(packet, ID_AT)
  elseif id == BUFF_TIMERS then
    return packet:byte(TYPE_AT + 1) == BUFFS_TYPE and id
  end
  return (id == ROSTER or id == PARTY_BUFFS or id == OWN_PET) and id
end

function Recall:note(id, packet, now)
  if id == ZONE_OUT then
    self.kept, self.weather = {}, nil
  elseif id == ZONE_IN then
    self.clock = u32(packet, GAME_TIME_AT) - now
    self.weather = packet:byte(FIRST_WEATHER_AT + 1)
  elseif id == WEATHER then
    self.weather = packet:byte(WEATHER_AT + 1)
  end
  local key = key_of(id, packet)
  if not key then
    return
  end
  for i, entry in ipairs(self.kept) do
    if entry.key == key then
      table.remove(self.kept, i)
      break
    end
  end
  if #self.kept == MOST_KEPT then
    table.remove(self.kept, 1)
  end
  self.kept[#self.kept + 1] = { key = key, packet = packet }
end

local function hex(character)
  return string.format('%02x', character:byte())
end

-- In hexadecimal, oldest first.
function Recall:packets()
  local packets = {}
  for i, entry in ipairs(self.kept) do
    packets[i] = entry.packet:gsub('.', hex)
  end
  return packets
end

-- By the server's clock, or nil before the first zone change.
function Recall:game_time(now)
  return self.clock and math.floor(self.clock + now)
end

return Recall
