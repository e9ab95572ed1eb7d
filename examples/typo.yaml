openapi: 3.1.0
info: { title: Bike share, version: 1.0.0 }
paths:
  /bikes:
    get:
      responses:
        '200':
          descripton: All bikes.
