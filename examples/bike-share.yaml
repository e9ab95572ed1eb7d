# The public API of a city's bike-share scheme.
openapi: 3.1.0
info:
  title: Bike share
  version: 2.4.0
  summary: Find a bike, unlock it and ride.
  description: |
    Stations report their free bikes every 30 seconds.

    Riding needs an **access token** with the `rides` scope.
  license:
    name: MIT
    identifier: MIT
servers:
  - url: https://{city}.bikes.example/v2
    variables:
      city:
        default: oslo
        enum: [oslo, lisbon, montréal]
tags:
  - name: stations
  - name: rides
paths:
  /stations:
    get:
      operationId: listStations
      summary: List the stations near a place
      tags: [stations]
      parameters:
        - name: near
          in: query
          description: Latitude and longitude, such as `59.91,10.75`.
          schema: { type: string, pattern: '^-?\d+(\.\d+)?,-?\d+(\.\d+)?$' }
        - $ref: '#/components/parameters/Limit'
      responses:
        200:
          description: The stations, nearest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Station'
        default: &problem
          $ref: '#/components/responses/Problem'
  /stations/{stationId}/bikes:
    parameters:
      - name: stationId
        in: path
        required: true
        schema: { type: integer, format: int64, maximum: 9223372036854775807 }
    get:
      operationId: listBikes
      summary: List a station's free bikes
      deprecated: true # Stations now embed their bikes.
      tags: [stations]
      responses:
        '200':
          description: The bikes' numbers.
          content:
            application/json:
              schema: { type: array, items: { type: string } }
        default: *problem
  /rides:
    post:
      operationId: startRide
      summary: Unlock a bike
      tags: [rides]
      security:
        - oauth: [rides]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [bike]
              properties:
                bike: { type: string, examples: ['0042'] }
      responses:
        '201':
          description: The bike is unlocked 🚲
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ride'
        default: *problem
webhooks:
  rideEnded:
    post:
      operationId: onRideEnded
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Ride'
      responses:
        '204':
          description: Received.
components:
  parameters:
    Limit:
      name: limit
      in: query
      schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
  responses:
    Problem:
      description: >-
        What went wrong, as
        RFC 9457 describes it.
      content:
        application/problem+json:
          schema:
            type: object
            properties:
              title: { type: string }
              status: { type: integer }
  schemas:
    Station:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, format: int64 }
        name: { type: string }
        opened: { type: string, format: date, examples: [2019-04-01] }
        bikes:
          type: array
          items: { type: string }
    Ride:
      type: object
      properties:
        id: { type: string, format: uuid }
        price: { type: number, minimum: 0.0, examples: [1.50] }
        endedAt:
          type: [string, 'null']
          format: date-time
  securitySchemes:
    oauth:
      type: oauth2
      flows:
        authorizationCode:
          authorizationUrl: https://auth.bikes.example/authorize
          tokenUrl: https://auth.bikes.example/token
          scopes:
            rides: Start and end rides
