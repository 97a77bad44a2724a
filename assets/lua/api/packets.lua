local signals = require('core.signals')
local visor = require('core.visor')

local packets = {}

local function deliver(incoming, id, data)
  signals.addon.emit(incoming and 'incoming packet' or 'outgoing packet', id, data)
end

-- The fields are worked out when a handler first asks for them.
local function packet_of(outgoing, id, data)
  return setmetatable({ id = id, data = data }, {
    __index = function(packet, key)
      if key == 'fields' then
        packet.fields = visor.ask({ ask = 'fields', outgoing = outgoing, id = id }, data)
      end
      return rawget(packet, key)
    end,
  })
end

local function watching(name, outgoing)
  return function(wanted, fn)
    visor.need('packets')
    if type(wanted) == 'function' then
      wanted, fn = nil, wanted
    end
    visor.expect(fn, 'function', 'the handler')
    signals.off('packet', deliver)
    signals.on('packet', deliver)
    signals.addon.on(name, function(id, data)
      if wanted == nil or wanted == id then
        fn(packet_of(outgoing, id, data))
      end
    end)
  end
end

packets.incoming = watching('incoming packet', false)
packets.outgoing = watching('outgoing packet', true)

return packets
