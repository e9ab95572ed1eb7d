asyncapi: 2.6.0
info:
  title: Bike locks
  version: 1.0.0
channels:
  bikes/{bikeId}/lock:
    parameters:
      bikeId:
        schema: { type: string }
    subscribe:
      message:
        $ref: '#/components/messages/Locked'
components:
  messages:
    Locked:
      payload: { type: boolean }
