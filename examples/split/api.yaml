openapi: 3.1.0
info:
  title: Stations
  version: 1.0.0
paths:
  /stations:
    $ref: stations.yaml
