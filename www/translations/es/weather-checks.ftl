## Comprobaciones de los valores de un archivo meteorológico

weather-checks-stuck = «{ $column }» mantiene un mismo valor durante más tiempo del que es natural, como un sensor atascado, así que se omitieron { $count } lecturas. El tramo más largo: { $when }.
weather-checks-never-changes = «{ $column }» tiene el mismo valor de principio a fin, como un sensor atascado. Use otra columna u otra estación.
weather-checks-zone = Las horas no indican zona. Leídas como UTC, el momento más cálido en { $place } sería hacia las { $hour }, hora solar, así que probablemente son hora local, UTC{ $offset }. Indique sus horas de adelanto sobre UTC. Si de verdad son UTC, compruebe la longitud e indique 0.
weather-checks-daily = Cada valor representa un día entero, así que ese día se pronostica solo con su tarde.
weather-checks-daily-means = La media de un día da un índice menor que su tarde. Son mejores los valores horarios.
weather-checks-daily-extremes = Los extremos del día ({ $columns }) representan la tarde.
weather-checks-once-a-day = Hay un valor por día, leído como el tiempo a las 00 UTC. Si cada uno representa su día entero, añada «diario» al nombre del archivo.
weather-checks-gaps = En la corrida más reciente en { $place }, { $count ->
        [one] a un miembro le faltan
       *[other] a { $count } miembros les faltan
    } plazos que los demás tienen, el primero a las { $hours } horas. Allí los sustituyen otros miembros, que cuentan dos veces. Compruebe que la descarga esté completa.
