## Beside the answer

record-answer-unchecked = Sin comprobar. { $answer }
record-answer-perhaps = { $answer } Su ventaja sobre { $benchmark } puede ser suerte.
record-answer-narrow = { $answer } { $shape ->
    [upper-bound] En años pasados este límite se superó con demasiada frecuencia.
   *[central] En años pasados sus rangos fueron demasiado estrechos.
}

## The verdict. These open in lower case, since they may follow a colon.

record-scoped = { $scope }: { $verdict }
record-benchmark = { $benchmark ->
    [ten-year-average] el promedio de diez años
    [past-percentile] guiarse solo por los años anteriores
    [matching-percentile] guiarse solo por los años anteriores
   *[climatology] lo habitual en esa época del año
}
record-tested-year = { $count ->
    [one] un año que no había visto
   *[other] { $count } años que no había visto
}
record-tested-season = { $count ->
    [one] una temporada que no había visto
   *[other] { $count } temporadas que no había visto
}
record-tested-month = { $count ->
    [one] un mes que no había visto
   *[other] { $count } meses que no había visto
}
record-interval = intervalo del 90 %: de { $low } a { $high }
record-better = mejor que { $benchmark }, con un { $size } menos de error en { $tested } ({ $interval }).
record-perhaps = quizá mejor que { $benchmark }. Tuvo un { $size } menos de error en { $tested }, pero puede ser suerte ({ $interval }).
record-none = no fue mejor que { $benchmark } en { $tested }. La mejora fue del { $gain } ({ $interval }).
record-worse = peor que { $benchmark } en { $tested }. La mejora fue del { $gain } ({ $interval }).
record-too-few = sin comprobar. Solo pudo probarse en { $tested }, y son muy pocos casos para distinguir el acierto de la suerte.
record-no-cases = sin comprobar, pues el registro no deja nada sin ver con que probarlo.
record-short = Es un registro corto.

## The ranges

record-range-central = Su rango del { $level } acertó en { $count } de { $cases } casos{ $verdict ->
    [too-narrow] , que son muy pocos: habrá más sorpresas de las que anuncia.
    [too-wide] , así que es más ancho de lo necesario.
   *[hold] .
}
record-range-upper-bound = Su límite de 1 en { $odds } se superó en { $count } de { $cases } casos{ $verdict ->
    [too-narrow] , que son demasiados: habrá más años malos de los que anuncia.
    [too-wide] , así que es más alto de lo necesario.
   *[hold] .
}

## In tables

record-verdict = Veredicto
record-label = { $verdict ->
    [better] Mejor
    [perhaps] Quizá mejor
    [none] Sin mejora
    [worse] Peor
   *[unchecked] Sin comprobar
}
record-gain-with-interval = { $gain } (de { $low } a { $high })

## On the cover, for a reader who knows no statistics

plain-label = { $verdict ->
    [better] Ha demostrado ser útil
    [too-sure] Útil, pero confía demasiado
    [perhaps] Sin demostrar
    [none] No mejora una regla sencilla
    [worse] Peor que una regla sencilla
   *[unchecked] Sin probar
}
plain-tested-better = En { $tested }, tuvo un { $size } menos de error que { $benchmark }.
plain-tested-perhaps = En { $tested }, tuvo un { $size } menos de error que { $benchmark }, quizá por azar.
plain-tested-none = En { $tested }, no fue mejor que { $benchmark }.
plain-tested-worse = En { $tested }, tuvo un { $size } más de error que { $benchmark }.
plain-tested-unchecked = Solo pudo probarse con { $tested }, y eso no basta para saberlo.
plain-no-cases = El registro es demasiado corto para probarla con años que no haya visto. Añada años anteriores.
plain-central = { $verdict ->
    [too-narrow] Lo ocurrido se salió de sus rangos demasiadas veces.
    [too-wide] Sus rangos fueron más amplios de lo necesario.
   *[hold] Sus rangos acertaron tanto como debían.
}
plain-upper-bound = { $verdict ->
    [too-narrow] Los malos años superaron su cota demasiadas veces.
    [too-wide] Su cota fue más alta de lo necesario.
   *[hold] Su cota se superó más o menos tanto como dice.
}
