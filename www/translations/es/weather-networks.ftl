## Husos horarios

weather-networks-standard-time = Las horas son la hora estándar local, que por la posición del lugar se tomó como { $zones }. Si no es así, indique su adelanto sobre UTC.
weather-networks-solar-time = Las horas son la hora solar local, que por la longitud se tomó como { $zones }.
weather-networks-unknown-zone = «{ $text }» no determina el huso horario. Indique el adelanto de las horas sobre UTC.
weather-networks-no-position = Las horas son la hora estándar local, y nada dice de qué huso. Indique su adelanto sobre UTC, como −8 para la hora estándar del Pacífico.

## Redes de estaciones

weather-networks-flagged = { $count ->
    [one] La red marca un valor como dudoso o erróneo, en la fila { $row }. Se leyó como faltante.
   *[other] La red marca { $count } valores como dudosos o erróneos, desde la fila { $row }. Se leyeron como faltantes.
}
weather-networks-modelled = { $count ->
    [one] Un valor procede de un modelo de pronóstico y no de la estación. Se usó como si fuera observado.
   *[other] { $count } valores proceden de un modelo de pronóstico y no de la estación. Se usaron como si fueran observados.
}
weather-networks-stray-lines = { $count ->
    [one] La línea { $line } no es un registro completo y se apartó.
   *[other] { $count } líneas no son registros completos y se apartaron, desde la línea { $line }.
}

## Open-Meteo

weather-networks-pooled = Los modelos { $models } se tomaron como un solo conjunto, en el que cada miembro cuenta una vez.
weather-networks-first-model = Las observaciones solo pueden tener una fuente, así que se usó { $model } y no los demás modelos.
weather-networks-previous-runs = Las corridas anteriores se leyeron como una corrida por día, emitida a las 00 UTC y que llega { $days ->
    [one] un día
   *[other] { $days } días
} más allá. Se omitieron las que el final del archivo deja incompletas. Los plazos reales son hasta un día más cortos, lo que favorece el historial.
weather-networks-short = { $count ->
    [one] A un miembro le falta parte de la corrida y se omitió: { $members }.
   *[other] A { $count } miembros les falta parte de la corrida y se omitieron: { $members }.
}
weather-networks-twins = { $count ->
    [one] Un miembro solo repite los valores de otro modelo y se omitió: { $members }.
   *[other] { $count } miembros solo repiten los valores de otro modelo y se omitieron: { $members }.
}
weather-networks-shortened = La corrida se usó de { $first } a { $last }, porque algunos miembros no tienen más. Para llegar más lejos, descargue solo el modelo más largo.
weather-networks-control = la corrida de control
weather-networks-member = el miembro { $number }
weather-networks-member-of = el miembro { $number } de { $model }
