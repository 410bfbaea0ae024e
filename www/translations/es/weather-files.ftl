## Cómo se leyó un archivo

weather-files-summary-forecasts = Pronósticos para { $places }: { $runs ->
    [one] 1 corrida
   *[other] { $runs } corridas
} de { $members ->
    [one] 1 miembro
   *[other] { $members } miembros
}, { $span }
weather-files-summary-both = Pronósticos y observaciones para { $places }: { $runs ->
    [one] 1 corrida
   *[other] { $runs } corridas
} de { $members ->
    [one] 1 miembro
   *[other] { $members } miembros
}, { $span }
weather-files-summary-observations = Observaciones para { $places }, { $span }
weather-files-summary-single = Una observación para { $places }, { $span }: HDW de { $hdw } hPa m/s
weather-files-places = { $count ->
    [one] un lugar
   *[other] { $number } lugares
}
weather-files-span = del { $first } al { $last }
weather-files-set = { $name } y { $more } más
weather-files-sounding = Radiosondeo de la Universidad de Wyoming
weather-files-layout = Estructura
weather-files-used = Columnas usadas
weather-files-place-list = Lugares
weather-files-leads = Plazos
weather-files-lead-span = de { $first } a { $last } horas
weather-files-observed = Período observado
weather-files-latest = Último HDW, primeros 500 m
weather-files-latest-surface = Último HDW de superficie
weather-files-zone = Horas leídas como
weather-files-preview = Primeras observaciones del primer lugar
weather-files-preview-forecast = Primer miembro de la primera corrida del primer lugar
weather-files-heading-issued = Emisión
weather-files-heading-valid = Fecha y hora
weather-files-heading-wind = Viento (m/s)
weather-files-heading-vpd = DPV (hPa)
weather-files-heading-hdw = HDW (hPa m/s)
weather-files-map-credit = Costas y fronteras: Natural Earth.

## Correcciones

weather-files-detect = detectar
weather-files-forecasts = pronósticos
weather-files-observations = observaciones
weather-files-holds = Los valores sin etiqueta son
weather-files-holds-of = «{ $column }» contiene
weather-files-unit-of = Unidad de «{ $column }»
weather-files-site = Sitio
weather-files-site-help = Se unen los archivos con el mismo nombre de sitio.
weather-files-coordinates = Coordenadas
weather-files-coordinates-example = Cazorla; 37,91; -3,00
weather-files-coordinates-help = Un sitio por línea: nombre, latitud y longitud. Sirven para situarlo en el mapa y fijar sus horas diurnas.
weather-files-offset = Horas de adelanto sobre UTC
weather-files-offset-help = Para las horas sin huso: −6 en el centro de México, 1 en la España peninsular en invierno.
weather-files-depth = Aire considerado
weather-files-depth-layer = Los primeros 500 m
weather-files-depth-surface = Solo la superficie
weather-files-forget = Quitar la corrección

## Lo que puede representar una columna

weather-files-role-ignored = sin usar
weather-files-role-site = sitio
weather-files-role-latitude = latitud
weather-files-role-longitude = longitud
weather-files-role-issued = fecha de emisión
weather-files-role-issued-hour = hora de emisión
weather-files-role-valid = fecha o fecha y hora
weather-files-role-lead = plazo
weather-files-role-year = año
weather-files-role-month = mes
weather-files-role-day = día del mes
weather-files-role-clock = hora del día
weather-files-role-member = miembro del conjunto
weather-files-role-row-kind = observado o pronosticado
weather-files-role-variable = nombre de la variable
weather-files-role-unit = unidad de la variable
weather-files-role-value = valor de la variable
weather-files-role-wind = velocidad del viento
weather-files-role-wind-east = viento hacia el este
weather-files-role-wind-north = viento hacia el norte
weather-files-role-vpd = déficit de presión de vapor
weather-files-role-dew-point = punto de rocío
weather-files-role-relative-humidity = humedad relativa
weather-files-role-specific-humidity = humedad específica
weather-files-role-mixing-ratio = razón de mezcla
weather-files-role-temperature = temperatura
weather-files-role-surface-pressure = presión en superficie
weather-files-role-pressure = presión
weather-files-role-height = altura

## Lo que se supuso o se apartó

weather-files-unit-assumed = «{ $column }» no indica su unidad y se leyó en { $unit }. Si no es así, elija la unidad o añádala al nombre.
weather-files-impossible = { $count ->
    [one] «{ $column }» tiene un valor imposible, que se leyó como faltante: { $value } en { $when }.
   *[other] «{ $column }» tiene { $count } valores imposibles, que se leyeron como faltantes. El primero es { $value } en { $when }.
}
weather-files-not-numbers = Buena parte de «{ $column }» no son números y se leyó como faltante, a partir de «{ $text }» en la fila { $row }. Corríjalo en el archivo.
weather-files-unplaced = { $count ->
    [one] La fila { $row } no tiene lugar, fecha o miembro válidos y se apartó.
   *[other] Se apartaron { $count } filas sin lugar, fecha o miembro válidos, a partir de la fila { $row }.
}
weather-files-forecast-rows = { $count ->
    [one] Se apartó una fila de pronóstico que estaba entre las observaciones.
   *[other] Se apartaron { $count } filas de pronóstico que estaban entre las observaciones.
}
weather-files-repeats = { $count ->
    [one] Un valor repite un lugar y una hora anteriores; se conservó el primero.
   *[other] { $count } valores repiten un lugar y una hora anteriores; se conservaron los primeros.
}
weather-files-repeats-from = { $count ->
    [one] Un valor de la fila { $row } repite un lugar y una hora anteriores; se conservó el primero.
   *[other] { $count } valores repiten un lugar y una hora anteriores, a partir de la fila { $row }; se conservaron los primeros.
}
weather-files-issue-assumed = La corrida no indica su emisión, así que se supuso emitida el { $time }.
weather-files-time-assumed = «{ $column }» se leyó como fecha de emisión. Si es la fecha pronosticada, cambie lo que representa.
weather-files-control-assumed = «{ $column }» no tiene número de miembro y se leyó como la corrida de control. Si son observaciones, indíquelo o añada «obs» a su nombre.
weather-files-observed-assumed = «{ $column }» no tiene número de miembro y se leyó como las observaciones.
weather-files-disagrees = { $count ->
    [one] Un valor observado difiere del de otro archivo para el mismo lugar y hora; se conservó el del otro archivo.
   *[other] { $count } valores observados difieren de los de otro archivo para el mismo lugar y hora; se conservaron los del otro archivo.
}
weather-files-local-time = Las horas figuran como locales, pero se leyeron como UTC. Indique su adelanto sobre UTC.
weather-files-no-clock = Las fechas no tienen hora, así que cada valor representa su propio día. Los valores horarios casan mucho mejor con los pronósticos.
weather-files-pressure-assumed = No hay presión que acompañe a la humedad, así que se usó la del nivel del mar. En la montaña, el aire parecerá más húmedo de lo que es.
weather-files-ground-assumed = No hay presión en superficie, así que el nivel más bajo se tomó como el suelo. Añádala si algún nivel queda bajo el terreno.
weather-files-mixed-depth = Estas observaciones son de superficie y los pronósticos, de los primeros 500 m, así que el resultado calibrado es el HDW de superficie.
weather-files-same-site = Se supuso que el archivo corresponde a { $site }.
weather-files-paired = { $count ->
    [one] { $site } toma sus observaciones de { $station }, a { $distance } km.
   *[other] { $count } lugares toman sus observaciones de la estación más cercana. La más lejana es { $station }, a { $distance } km de { $site }.
}
weather-files-unmatched = Ningún pronóstico corresponde a { $stations }, cuyas observaciones se apartaron.

## Por qué no se puede usar un archivo

weather-files-damaged = El archivo está dañado o incompleto ({ $detail }). Vuelva a descargarlo o exportarlo.
weather-files-grib = No se puede leer este archivo GRIB.
weather-files-too-many = El archivo contiene más de lo que cabe en memoria, unos { $limit } millones de valores. Recórtelo a una región o un período menores, o a las horas diurnas.
weather-files-no-weather = Ninguna columna tiene nombre de viento, humedad o temperatura. Use nombres como viento_ms, humedad_pct y temperatura_c, o parta de la plantilla.
weather-files-no-values = Las columnas meteorológicas no tienen ningún valor válido con lugar y fecha. Compruebe que contienen números y que los plazos no son negativos.
weather-files-calendar = Los tiempos de «{ $variable }» se cuentan en «{ $text }», que no da fechas reales. Guárdelos, por ejemplo, como «hours since 2000-01-01» en el calendario estándar.
weather-files-scattered = Sus lugares, fechas y miembros casi nunca se repiten juntos, así que alguna columna se interpretó mal. Revise lo que representa cada una.
weather-files-no-time = Ninguna columna dice a qué momento corresponden los valores. Añada la fecha y hora, o la emisión y el plazo, o indique qué columna los tiene.
weather-files-no-issue = Los pronósticos no dicen cuándo se emitieron. Añada una columna de emisión, escriba la fecha si es una sola corrida o indique que son observaciones.
weather-files-bad-issue = «{ $text }» no es una fecha de emisión. Escríbala como 2024-08-01 o 2024-08-01 12:00.
weather-files-bad-offset = El adelanto sobre UTC debe estar entre −12 y 14 horas.
weather-files-lacks-wind = Sus { $holds } no incluyen viento. El HDW necesita la velocidad o las dos componentes.
weather-files-lacks-humidity = Sus { $holds } no incluyen humedad. El HDW necesita la humedad relativa, el punto de rocío, la humedad específica o el déficit de presión de vapor.
weather-files-lacks-temperature = Sus { $holds } no incluyen temperatura, sin la cual la humedad no da la sequedad del aire.
weather-files-lacks-remedy = Vuelva a exportarlo con esa variable o añada un archivo con lo que falta.
weather-files-bad-cell = «{ $text }», en la fila { $row }, columna «{ $column }», no sirve como { $role }. Corrija la celda o cambie lo que representa la columna.
weather-files-no-such-column = Una corrección nombra la columna «{ $column }», que el archivo no tiene.
weather-files-unknown-unit = «{ $text }», en la columna «{ $column }», no es una unidad conocida de { $role }. Elija la unidad.
weather-files-wrong-unit = Los valores de «{ $column }», como { $value }, no pueden ser { $role } en { $unit }. Elija otra unidad.
weather-files-repeated = «{ $column }» tiene varios valores para un mismo lugar, fecha y miembro.
weather-files-repeated-row = La fila { $row } da a «{ $column }» un segundo valor para el mismo lugar, fecha y miembro, y no es la única.
weather-files-repeated-remedy = Indique qué columna los distingue o añada una.
weather-files-contradicts = Otro archivo tiene pronósticos distintos para el mismo lugar y la corrida del { $time }. Quite uno o dé a cada uno su propio nombre de sitio.
weather-files-unknown-dimension = «{ $variable }» recorre la dimensión «{ $dimension }», que no es un lugar, fecha, miembro, altura ni presión conocidos. Indique qué representa o conserve un solo índice.
weather-files-which-site = El archivo no dice a qué lugar corresponde. Elija entre { $sites }.
weather-files-no-shared-place = Contiene observaciones de { $stations }, pero los pronósticos son para { $sites }. Use los mismos nombres en ambos o dé coordenadas a menos de 100 km entre sí.
weather-files-bad-coordinates = «{ $line }» no es un sitio de estos archivos seguido de su latitud y longitud en grados.

## La línea de comandos

weather-files-nothing-to-save = No hay calibración que guardar. Hace falta un archivo de corridas pasadas con observaciones.
weather-files-no-shards = { $path } no contiene ningún archivo .fireshard.
