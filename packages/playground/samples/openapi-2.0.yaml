# See the tab Upgraded: these comments stay.
swagger: '2.0'
info:
  title: Bike repairs
  version: 1.0.0
host: repairs.example.com
schemes:
  - https
paths:
  /repairs:
    post:
      parameters:
        # What the rider has noticed.
        - name: report
          in: body
          required: true
          schema:
            $ref: '#/definitions/Report'
      responses:
        '201':
          description: The repair is booked.
definitions:
  Report:
    type: object
    properties:
      part:
        type: string
        x-nullable: true # Riders often cannot tell.
