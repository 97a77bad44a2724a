local signals = require('core.signals')
local visor = require('core.visor')

local packets = {}

local function deliver(incoming, id, data)
  signals.addon.emit(incoming and 'incoming packet' or 'outgoing packet', id, data)
end

local function watching(name)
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
        fn({ id = id, data = data })
      end
    end)
  end
end

packets.incoming = watching('incoming packet')
packets.outgoing = watching('outgoing packet')

return packets
