-- The server's packets as Visor's packets.txt describes them.
local bits = require('windower.pack').bits
local visor = require('core.visor')

local described = {}

local views = {}

local function view_of(id)
  local places = visor.demand({ ask = 'places', id = id })
  return {
    __index = function(packet, name)
      local from, count, is_number = unpack(places[name] or error('no field ' .. name))
      return is_number and bits(packet[1], from, count)
        or string.sub(packet[1], from / 8 + 1, (from + count) / 8)
    end,
  }
end

-- Reads fixed places without asking the overlay again, and leaves conditions to the caller. A
-- number past the packet's end is 0, and texts and bytes come raw.
function described.view(id, data)
  views[id] = views[id] or view_of(id)
  return setmetatable({ data or '' }, views[id])
end

-- The fields that the packet has, lists included.
function described.fields(id, data)
  return data and visor.ask({ ask = 'fields', id = id, built_in = true }, data) or {}
end

-- Addons ask for the player in every frame, so a packet is read again only when it has changed.
function described.remembering(read)
  local source, result
  return function(data)
    if data ~= source or not result then
      source, result = data, read(data)
    end
    return result
  end
end

function described.text(raw)
  return string.match(raw, '^%Z*')
end

-- The numbers, from 0, of the bits that are set.
function described.set_bits(raw)
  local set = {}
  for number = 0, #raw * 8 - 1 do
    set[#set + 1] = bits(raw, number, 1) == 1 and number or nil
  end
  return set
end

return described
