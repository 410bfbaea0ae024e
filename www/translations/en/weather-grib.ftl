## The box and the places that choose a grid's points

weather-setting-points-box = Box to read from grids
weather-setting-points-box-help = { weather-setting-region-bounds-help }
weather-setting-points-places-example = { weather-files-coordinates-example }
weather-setting-points-places = Places to read from grids
weather-setting-points-places-help = One on each line: a name if you like, then latitude and longitude. Each takes its nearest grid point.
weather-points-needed = Its grid has { $count } points. Which do you want? Give a box, or a list of places.
weather-points-too-many = The box holds { $count } of its grid points, which is more than can be held. Give a smaller box, or a list of places.
weather-points-bad-box = The box needs four edges in degrees: south, north, west and east, in that order.
weather-points-empty-box = None of its grid points is in the box. The edges are south, north, west and east, and degrees south or west are negative.
weather-points-bad-place = “{ $line }” is not a latitude and a longitude in degrees.
weather-points-outside = “{ $line }” is outside its grid. The latitude comes first, and degrees south or west are negative.
weather-points-name-repeated = “{ $line }” has the name of another place in the list. Give each its own.
weather-points-not-applied = The box and the places apply only to GRIB and NetCDF grids, so all of this file’s places were read.
weather-points-map = Choose on the map
weather-points-map-help = Click a dot to read the grid points of its square. You can change the box afterwards, in the settings.
weather-points-map-legend = Squares of { $degrees }°
weather-points-map-covered = In the file’s grid

## GRIB

weather-grib-truncated = The file ends in the middle of GRIB message { $message }. Download it again.
weather-grib-damaged = GRIB message { $message } is damaged. Download the file again.
weather-grib-huge-grid = GRIB message { $message } claims a grid of { $points } points, which is too large to read. If the file is not damaged, cut it to your region first.
weather-grib-grid = GRIB message { $message } is on a kind of grid that cannot be read, such as a spectral or a triangular one. Ask for the data on a latitude–longitude grid.
weather-grib-packing = GRIB message { $message } is packed in a way that cannot be read. Repack it, for example with grib_set -r -s packingType=grid_simple.
weather-grib-repeated = It has different fields of { $variable } for the same member and time, as if from several models or versions. Keep one of them.
weather-grib-no-weather = It has no wind, temperature or humidity near the ground.
weather-grib-only-statistics = Its weather is only means, spreads, extremes or probabilities, which are not members at one moment.
weather-grib-needed = HDW needs each member’s wind at 10 m, and its temperature and humidity at 2 m.
weather-grib-unused = Not used
weather-grib-set-aside = The file was set aside.
weather-grib-statistics = Means, spreads, extremes or probabilities of { $variables } were set aside, since they are not members at one moment.
weather-grib-single-forecast = A single forecast that is not part of the ensemble was set aside.
weather-grib-bzip2 = The file is compressed with bzip2. Unpack it first, for example with bunzip2 or 7-Zip.
weather-pressure-summary = Surface pressure for { $places }
