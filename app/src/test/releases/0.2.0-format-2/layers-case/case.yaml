format: 2
name: A shapefile and a GeoPackage (synthetic)
gis:
  blocks: {file: blocks.shp, name: NOM}
  roads: {file: woods.gpkg, layer: roads}
