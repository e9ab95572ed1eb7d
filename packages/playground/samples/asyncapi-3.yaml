asyncapi: 3.0.0
info:
  title: Bike batteries
  version: 1.0.0
servers:
  live: { host: mqtt.example.com, protocol: mqtt }
channels:
  charge:
    address: bikes/charge
    messages:
      level:
        payload: { type: integer, minimum: 0, maximum: 100 }
operations:
  reportCharge:
    action: send
    channel:
      $ref: '#/channels/charge'
