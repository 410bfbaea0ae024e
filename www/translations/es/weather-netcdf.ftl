## Archivos NetCDF

weather-netcdf-outside-range = Algunos valores de «{ $variable }» quedan fuera del intervalo que el archivo declara válido y se leyeron como faltantes.
weather-netcdf-compression = El archivo está comprimido con { $name }, que no se puede leer aquí. Guárdelo con la compresión habitual, por ejemplo con: nccopy -F none -d 4 in.nc out.nc
weather-netcdf-calendar = Las horas de «{ $variable }» siguen el calendario «{ $name }», cuyas fechas no son las reales. Conviértalas al calendario estándar.
weather-netcdf-zone = Las horas de «{ $variable }» están en la zona «{ $zone }», que es desconocida o tiene varios significados. Indique sus horas de adelanto sobre UTC.
weather-netcdf-no-latitudes = La malla se extiende por «{ $rows }» y «{ $columns }» y no da latitudes ni longitudes. Expórtela de nuevo con ellas; THREDDS las añade con addLatLon=true.
weather-netcdf-axes-as-degrees = Si ambas ya son grados al norte y al este, indique cuál es cuál.
weather-netcdf-no-member = Su nombre indica que contiene la media o la dispersión de un conjunto, que no es un miembro. Quítelo, o indique que es un pronóstico para usarlo solo.
