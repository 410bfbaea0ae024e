## The box and the places that choose a grid's points

weather-setting-points-box = Recuadro que se lee de las mallas
weather-setting-points-box-help = { weather-setting-region-bounds-help }
weather-setting-points-places-example = { weather-files-coordinates-example }
weather-setting-points-places = Lugares que se leen de las mallas
weather-setting-points-places-help = Uno por línea: un nombre si lo desea, y luego latitud y longitud. Cada uno toma el punto de malla más cercano.
weather-points-needed = Su malla tiene { $count } puntos. ¿Cuáles quiere? Indique un recuadro o una lista de lugares.
weather-points-too-many = El recuadro abarca { $count } puntos de su malla, más de los que caben. Indique un recuadro menor o una lista de lugares.
weather-points-bad-box = El recuadro necesita cuatro límites en grados: sur, norte, oeste y este, en ese orden.
weather-points-empty-box = Ningún punto de su malla está en el recuadro. Los límites son sur, norte, oeste y este, y los grados al sur o al oeste son negativos.
weather-points-bad-place = «{ $line }» no es una latitud y una longitud en grados.
weather-points-outside = «{ $line }» queda fuera de su malla. La latitud va primero, y los grados al sur o al oeste son negativos.
weather-points-name-repeated = «{ $line }» tiene el nombre de otro lugar de la lista. Dé a cada uno el suyo.
weather-points-not-applied = El recuadro y los lugares solo se aplican a mallas GRIB y NetCDF, así que se leyeron todos los lugares de este archivo.
weather-points-map = Elija en el mapa
weather-points-map-help = Haga clic en un punto para leer la malla de su cuadro. Después puede cambiar el recuadro en los ajustes.
weather-points-map-legend = Cuadros de { $degrees }°
weather-points-map-covered = En la malla del archivo

## GRIB

weather-grib-truncated = El archivo termina a mitad del mensaje GRIB { $message }. Descárguelo de nuevo.
weather-grib-damaged = El mensaje GRIB { $message } está dañado. Descargue el archivo de nuevo.
weather-grib-huge-grid = El mensaje GRIB { $message } declara una malla de { $points } puntos, demasiado grande para leerla. Si el archivo no está dañado, recórtelo antes a su región.
weather-grib-grid = El mensaje GRIB { $message } usa un tipo de malla que no se puede leer, como una espectral o triangular. Pida los datos en una malla de latitud y longitud.
weather-grib-packing = El mensaje GRIB { $message } está empaquetado de un modo que no se puede leer. Vuelva a empaquetarlo, por ejemplo con grib_set -r -s packingType=grid_simple.
weather-grib-repeated = Tiene campos distintos de { $variable } para el mismo miembro y la misma hora, como si fueran de varios modelos o versiones. Conserve solo uno.
weather-grib-no-weather = No tiene viento, temperatura ni humedad cerca del suelo.
weather-grib-only-statistics = Solo tiene medias, dispersiones, extremos o probabilidades, que no son miembros en un instante.
weather-grib-needed = El HDW necesita de cada miembro el viento a 10 m, y la temperatura y la humedad a 2 m.
weather-grib-unused = No se usa
weather-grib-set-aside = Se dejó de lado el archivo.
weather-grib-statistics = Se dejaron de lado las medias, dispersiones, extremos o probabilidades de { $variables }, porque no son miembros en un instante.
weather-grib-single-forecast = Se dejó de lado un pronóstico único que no forma parte del conjunto.
weather-grib-bzip2 = El archivo está comprimido con bzip2. Descomprímalo antes, por ejemplo con bunzip2 o 7-Zip.
weather-pressure-summary = Presión en superficie para { $places }
