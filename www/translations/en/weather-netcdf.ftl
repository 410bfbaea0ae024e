## NetCDF files

weather-netcdf-outside-range = Some values of “{ $variable }” lie outside the range that the file calls valid, and were read as missing.
weather-netcdf-compression = The file is compressed with { $name }, which cannot be read here. Save it with the usual compression, for example with: nccopy -F none -d 4 in.nc out.nc
weather-netcdf-calendar = The times in “{ $variable }” follow the calendar “{ $name }”, whose dates are not the real ones. Convert them to the standard calendar.
weather-netcdf-zone = The times in “{ $variable }” are in the zone “{ $zone }”, which is unknown or has several meanings. Give the hours by which they are ahead of UTC.
weather-netcdf-no-latitudes = The grid runs along “{ $rows }” and “{ $columns }”, and gives no latitudes and longitudes. Export it again with them; THREDDS adds them with addLatLon=true.
weather-netcdf-axes-as-degrees = If the two are already degrees north and east, say which is which.
weather-netcdf-no-member = Its name says that it holds an ensemble’s mean or spread, which is not a member. Remove it, or say that it is a forecast to use it alone.
