## Palabras comunes. $step es "week" o "month".

smoke-lead = { $step ->
    [month] { $count ->
        [one] 1 mes
       *[other] { $count } meses
    }
   *[week] { $count ->
        [one] 1 semana
       *[other] { $count } semanas
    }
}
smoke-period = { $step ->
    [month] Mes
   *[week] Semana
}
smoke-periods = { $step ->
    [month] Meses con datos
   *[week] Semanas con datos
}
smoke-lead-axis = { $step ->
    [month] Meses de antelación
   *[week] Semanas de antelación
}
smoke-months = { $first } a { $last }
smoke-season = { $months } de { $year }
smoke-season-label = Temporada
smoke-from-to = de { $low } a { $high }
smoke-date = Fecha
smoke-response-anomaly = { $name }, por encima o por debajo de lo habitual
smoke-observed = Observado
smoke-predicted = Predicho
smoke-forecast = Pronóstico
smoke-climatology = Promedio histórico
smoke-persistence = Persistencia
smoke-anomaly = Diferencia respecto a lo normal
smoke-range-80 = 8 de cada 10 casos
smoke-range-50 = La mitad de los casos
smoke-index = Índice
smoke-term = Término
smoke-lagged = { $name } (rezago { $lag })
smoke-terms = Términos
smoke-model = Modelo
smoke-error = Error típico
smoke-adjusted-r2 = R² ajustado
smoke-r2-in-sample = R² en la muestra
smoke-r2-unseen = R² en temporadas no vistas
smoke-recommended-unseen = Recomendado, temporada no vista
smoke-published-unseen = Publicado, temporada no vista
smoke-published-in-sample = Publicado, en la muestra

## Progreso

smoke-stage-forecast = Pronosticando la temporada
smoke-stage-search = Buscando los modelos publicados
smoke-stage-outlooks = Repitiendo esta perspectiva para temporadas pasadas
smoke-stage-later = Buscando cuándo empieza a acertar la perspectiva
smoke-stage-hindcast = Pronosticando temporadas pasadas sin verlas
smoke-stage-rival = Evaluando el otro método
smoke-stage-leads = Evaluando otras antelaciones
smoke-stage-comparisons = Ajustando sin cada índice
smoke-stage-sweep = Evaluando todas las antelaciones

## La respuesta

smoke-answer-above = La temporada de { $season } { $odds ->
    [very-likely] será muy probablemente
    [likely] será probablemente
   *[leaning] apunta a ser
} más intensa de lo normal: hay un { $chance } de probabilidad de que quede en el peor tercio.
smoke-answer-below = La temporada de { $season } { $odds ->
    [very-likely] será muy probablemente
    [likely] será probablemente
   *[leaning] apunta a ser
} más tranquila de lo normal: hay un { $chance } de probabilidad de que quede en el tercio más leve.
smoke-answer-normal = La temporada de { $season } { $odds ->
    [very-likely] será muy probablemente
    [likely] será probablemente
   *[leaning] apunta a ser
} normal: hay un { $chance } de probabilidad de que quede en el tercio central.
smoke-answer-even = La temporada de { $season } no muestra una tendencia clara: la probabilidad de que quede en el peor tercio es del { $chance }, frente a la habitual de una entre tres.
smoke-answer-too-early = Es demasiado pronto para saberlo: aún no se puede decir cómo será la temporada de { $season }.
smoke-answer-no-thirds = No se pueden dar probabilidades para la temporada de { $season }: hay tantas temporadas pasadas iguales que no se pueden dividir en leves, normales e intensas.
smoke-usual-means = En cuatro de cada cinco temporadas pasadas, la media { $step ->
    [month] mensual
   *[week] semanal
} estuvo entre { $low } y { $high }.
smoke-usual-anomalies = En cuatro de cada cinco temporadas pasadas, la diferencia media respecto a lo normal estuvo entre { $low } y { $high }.
smoke-so-far = Esta temporada lleva una media de { $mean }, cuando lo habitual es { $usual }.
smoke-knows-from = La perspectiva debería empezar a acertar hacia el { $date }.
smoke-knows-late = Su historial no muestra ninguna fecha posterior desde la que acierte claramente más, así que siga las observaciones según lleguen.
smoke-answer-no-skill = Con { $lead } de antelación es demasiado pronto para saberlo: en temporadas pasadas, el pronóstico de { $response } no superó al promedio histórico.
smoke-answer-hindcast = El pronóstico explica el { $share } de la variación de { $response } con { $lead } de antelación, en temporadas que no había visto.
smoke-answer-not-asked = No se pidió ningún pronóstico, y los modelos publicados necesitan un índice climático.
smoke-answer-model = El modelo publicado explica el { $share } de la variación de { $response } con { $lead } de antelación, en las temporadas con las que se ajustó.
smoke-answer-none = No se pudo ajustar ningún modelo a estas temporadas.
smoke-expected-mean = Promedio esperado
smoke-expected-anomaly = Diferencia prevista respecto a lo normal
smoke-usual-mean = Promedio de otras temporadas
smoke-issued = Con datos hasta el
smoke-subject = { $name } · con datos hasta el { $date }
smoke-how-to-read = Los incendios activos tienden a continuar, y los índices climáticos, como el de El Niño, condicionan lo seca que será una temporada. La línea azul es el nivel previsto, y cuatro de cada cinco resultados deberían caer en la banda azul más ancha. El gris muestra las temporadas pasadas. El titular se atiene al historial de aciertos: la misma perspectiva se repitió para cada temporada pasada, desde la misma época del año y sin esa temporada, y se comparó con lo habitual.
smoke-credit = Método publicado: Daniels, Buchholz, Worden, Ahamad y Hammerling (2022), con el algoritmo RAMP de Hao, Feng y Zhang (2018).
smoke-method-recommended = Promedia tres regresiones pequeñas (con los valores recientes, con los índices climáticos y con ambos), según cómo le fue a cada una en temporadas que se dejaron fuera.
smoke-method-published = Busca unos pocos términos entre un año de rezagos de cada índice y sus productos. Se ajusta muy bien a las temporadas pasadas, y pronostica mucho peor las nuevas.

smoke-scope-season = El conjunto de la temporada, con cerca de { $lead } de antelación
smoke-scope-under-way = El conjunto de la temporada, tras observar { $observed }
smoke-scope-periods = { $step ->
    [month] Mes a mes
   *[week] Semana a semana
}, con { $lead } de antelación
smoke-indices-add = Con { $lead } de antelación, los índices climáticos { $outcome ->
    [better] mejoran lo que dicen los valores recientes, con un { $share } menos de error
    [perhaps] quizá mejoran lo que dicen los valores recientes, con un { $share } menos de error, pero puede ser suerte
    [worse] perjudican, con un { $share } más de error que los valores recientes solos
   *[none] no añaden nada claro a lo que dicen los valores recientes
}.

## Avisos

smoke-set-aside = Se descartó un índice: { $reason }.
smoke-index-constant = «{ $name }» es constante
smoke-index-short = «{ $name }» es demasiado corto o tiene demasiados huecos, pues { $seasons ->
    [0] no cubre ninguna temporada
    [one] solo cubre una temporada
   *[other] solo cubre { $seasons } temporadas
} con su año anterior
smoke-few-seasons = Solo hay { $seasons } temporadas de las que aprender, por lo que tanto la perspectiva como su historial son inciertos.
smoke-published-overfits = El método publicado se ajusta a las temporadas pasadas mucho mejor de lo que pronostica las nuevas. Para tomar decisiones, use el método recomendado.
smoke-stale-index = «{ $name }» termina mucho antes que sus demás datos ({ $date }), y el pronóstico parte de ahí. Actualícelo o descártelo para obtener un pronóstico más reciente.
smoke-old-index = «{ $name }» termina mucho antes de que empiece el pronóstico ({ $date }), así que cuenta menos, y nada pasado un año. Actualícelo si puede.
smoke-old-response = «{ $name }» termina mucho antes de que empiece el pronóstico ({ $date }). Añada valores más recientes si puede, pues son los que más dicen de las próximas semanas.
smoke-unobserved = «{ $name }» termina antes de que empiece el pronóstico ({ $date }), y { $step ->
    [month] los meses
   *[week] las semanas
} de la temporada que faltan quedan fuera de su media. Añada esos valores si puede.
smoke-periods-narrow = En temporadas pasadas, los intervalos de cada { $step ->
    [month] mes
   *[week] semana
} fueron demasiado estrechos con { $lead } de antelación.
smoke-no-forecast = No se pudo pronosticar la temporada de { $season }, porque muy pocas temporadas anteriores tienen datos.

## El pronóstico

smoke-forecast-section = La próxima temporada
smoke-fan-title = Pronóstico de { $season }
smoke-fan-caption = { $step ->
    [month] Cada mes tiene
   *[week] Cada semana tiene
} su propio modelo, con una antelación de { $first } a { $last }. Los intervalos proceden de los errores en temporadas que el modelo no había visto.
smoke-fan-no-skill = Desde esta fecha la perspectiva no ha acertado más que las temporadas pasadas, así que guíese por la banda gris.
smoke-past-seasons = Temporadas pasadas
smoke-so-far-line = Este año hasta ahora
smoke-since = Lo que ocurrió después
smoke-usual-range = 8 de cada 10 temporadas
smoke-terciles-title = Probabilidades para el conjunto de la temporada
smoke-terciles-caption = Un tercio de las temporadas pasadas tuvo una media inferior a { $low }, y otro tercio, superior a { $high }.
smoke-terciles-so-far = La media incluye lo ya observado ({ $periods }).
smoke-terciles-no-skill = No actúe según estas probabilidades: desde esta fecha no han acertado más que una entre tres.
smoke-season-mean = Media de la temporada
smoke-chance = Probabilidad
smoke-below = Bajo lo normal
smoke-normal = Normal
smoke-above = Sobre lo normal
smoke-one-in-three = Una entre tres
smoke-drivers-title = En qué se basa el pronóstico
smoke-drivers-caption = Cuánto cuenta cada índice con { $lead } de antelación. Rojo: un índice más alto trae una temporada más intensa. Azul: una más tranquila.
smoke-drivers-persistence = Además, se mantiene el { $share } de una diferencia duradera respecto a lo normal.
smoke-drivers-weak = A ese plazo se sabe poco, así que el pronóstico se queda cerca del promedio histórico.
smoke-drivers-trend = Se incluye una tendencia de { $change } al año.
smoke-weight = Peso
smoke-numbers-section = El pronóstico en cifras
smoke-forecast-table = { $step ->
    [month] El pronóstico, mes a mes
   *[week] El pronóstico, semana a semana
}
smoke-low = Bajo, 1 de cada 10
smoke-median = Mediana
smoke-high = Alto, 1 de cada 10
smoke-indices-section = Los datos
smoke-cycle-title = Las observaciones y su ciclo estacional
smoke-cycle = Ciclo estacional
smoke-cycle-caption = Cada punto es { $step ->
    [month] un mes
   *[week] una semana
}, y la línea es el promedio de todos los años en esa época del año. { $kind ->
    [measure] Lo que se pronostica es la distancia entre ambos.
    [anomaly] Estos valores ya son diferencias respecto a lo normal, así que apenas queda ciclo.
   *[response] El pronóstico dice cuánto se apartará de la línea la próxima temporada.
}
smoke-indices-title = La variable pronosticada y los índices climáticos
smoke-indices-caption = Valores { $step ->
    [month] mensuales
   *[week] semanales
}, tal como los ven los modelos. En un hueco corto, el índice conserva su último valor.

## El historial

smoke-track-record-section = Historial de aciertos, { $step ->
    [month] mes a mes
   *[week] semana a semana
}
smoke-season-record-section = Historial de la perspectiva de la temporada
smoke-past-outlooks-title = Esta perspectiva, repetida para temporadas pasadas
smoke-past-outlooks-caption = La media de cada temporada tal como se habría pronosticado hacia el { $date }, con modelos que no habían visto esa temporada. Unos cuatro de cada cinco puntos deberían caer dentro de su barra.
smoke-median-and-range = Mediana e intervalo del 80 %
smoke-later-table = Acierto de las probabilidades de la temporada desde cada fecha, frente a una entre tres
smoke-error-saved = Error evitado (intervalo del 90 %)
smoke-scores-caption = Acierto con { $lead } de antelación, en la muestra y en temporadas no vistas
smoke-error-unseen = Error típico en temporadas no vistas
smoke-seasons-won = El método de esta perspectiva superó al promedio histórico en { $won } de { $seasons } temporadas.
smoke-persistence-note = La persistencia es el método recomendado sin los índices: prolonga las diferencias recientes respecto a lo normal, en la medida en que antes han durado.
smoke-only-persistence = Sin índices climáticos, el pronóstico es la persistencia: prolonga las diferencias recientes respecto a lo normal, en la medida en que antes han durado.
smoke-season-means-title = Temporadas pasadas, pronosticadas sin verlas
smoke-season-means-caption = Media de cada temporada. Cada { $step ->
    [month] mes
   *[week] semana
} se pronosticó con { $lead } de antelación, con un modelo construido solo con las demás temporadas. La temporada sombreada se detalla abajo.
smoke-one-season-title = La temporada { $year }, no vista
smoke-one-season-caption = Unas cuatro de cada cinco observaciones deberían caer en la banda más ancha.
smoke-unseen-scatter-title = Observado frente a predicho, temporada no vista
smoke-scatter-caption = Un punto por { $step ->
    [month] mes
   *[week] semana
}. Las predicciones perfectas caerían sobre la línea discontinua.

## Antelaciones

smoke-leads-section = Con cuánta antelación acierta
smoke-skill-title = Acierto según la antelación
smoke-skill-caption = Solo las líneas continuas indican qué esperar de una temporada nueva. Los valores inferiores a −1 quedan fuera del gráfico.
smoke-indices-add-table = Lo que añaden los índices: el método recomendado frente a la persistencia
smoke-run-sweep = Evaluar todas las antelaciones hasta un año
smoke-sweep-help = Tarda cerca de medio minuto. Las figuras se van completando.
smoke-predictions = Predicciones
smoke-heat-map-title = La temporada { $year }, predicha con cada antelación
smoke-heat-map-caption = { $predictions }. La fila superior es lo que ocurrió; las filas que se le parecen anticiparon la temporada.
smoke-sweep-title = El modelo publicado con cada antelación
smoke-sweep-caption = Según lo evalúa el artículo: los términos se eligen con todas las temporadas, y solo sus coeficientes se reajustan sin la temporada evaluada.
smoke-error-refitted = Error medio, con los mismos términos
smoke-one-deviation = ± una desviación estándar entre temporadas

## Los modelos publicados

smoke-ladder-section = Los modelos publicados, con { $lead } de antelación
smoke-ladder-title = La escala de modelos
smoke-ladder-caption = Un γ mayor pide un modelo más pequeño. Cada término es un índice y su retardo en { $step ->
    [month] meses
   *[week] semanas
}; × une dos que actúan juntos. Las barras son un error estándar, que no tiene en cuenta la búsqueda.
smoke-ladder-legend = { $terms ->
    [one] 1 término
   *[other] { $terms } términos
}, R² { $score } (γ = { $gamma })
smoke-ladder-table = El modelo para cada γ, en la muestra
smoke-coefficients-table = Coeficientes del modelo con γ = { $gamma }, para índices estandarizados
smoke-coefficient = Coeficiente
smoke-standard-error = Error estándar
smoke-intercept = Constante
smoke-fitted-scatter-title = Observado frente a predicho, en la muestra
smoke-fitted-season-title = La temporada { $year }, en la muestra
smoke-in-sample-caption = La temporada mostrada sirvió para elegir y ajustar el modelo, así que esto no es un pronóstico.

## Las comprobaciones del artículo

smoke-stability-section = Estabilidad del modelo publicado
smoke-stability-summary = Se excluyó cada temporada por turno. Conservar los términos elegidos con todas las temporadas da un R² de { $refitted }, pero esos términos ya han visto la temporada. Elegirlos de nuevo sin ella da un R² de { $chosen }.
smoke-errors-title = Error en la temporada excluida
smoke-errors-caption = La diferencia entre las dos barras es lo que la elección de términos aprendió de esa temporada.
smoke-season-left-out = Temporada excluida
smoke-terms-kept = Términos del modelo principal
smoke-terms-anew = Términos elegidos de nuevo
smoke-main-terms-title = Cuánto se repiten los términos del modelo principal
smoke-other-terms-title = Otros términos que se eligen a menudo
smoke-other-terms-caption = No están en el modelo principal. Uno frecuente puede sustituir a un retardo vecino.
smoke-main-terms-caption = Un término que rara vez se elige probablemente refleja una o dos temporadas.
smoke-share-of-models = Proporción de los modelos nuevos
smoke-comparisons-section = Qué aportan cada índice y el paso semanal
smoke-comparisons-table = La búsqueda publicada, repetida con otros datos, en la muestra
smoke-all-indices = Todos los índices
smoke-without = Sin { $name }
smoke-without-title = Con y sin { $name }
smoke-leave-out = Excluir
smoke-monthly-title = Datos semanales frente a mensuales
smoke-weekly-averaged = Modelo semanal, promediado por meses
smoke-monthly-model = Modelo mensual

## Archivos y ajustes

smoke-role = Usar este archivo como
smoke-role-response = Humo o fuego que pronosticar
smoke-role-index = Índice climático
smoke-role-ignored = Sin usar
smoke-file-response = Se pronostica: { $name }{ $count ->
    [0] {""}
   *[other] , a partir de { $names }
}
smoke-file-indices = { $count ->
    [one] Índice climático
   *[other] Índices climáticos
}: { $names }
smoke-file-list = { $line }, de una lista de { $rows } filas
smoke-file-total = { $line }: { $total } en total
smoke-file-latest = { $line }: último valor { $value }, el { $date }
smoke-season-found-afresh = Este estudio se guardó sin temporada, y ahora se ha hallado en los datos la de { $first } a { $last }. La versión que lo guardó usaba de { $old_first } a { $old_last }; indique esos meses para recuperar su temporada.
smoke-file-joined = Leído como una sola tabla con { $file }
smoke-repeats-averaged = Algunos días tienen varios valores, por ejemplo de dos monitores o de varias horas. Se promediaron los valores de cada día.
smoke-repeats-summed = { $count ->
    [one] Un valor tiene la misma fecha que otro, y se le sumó.
   *[other] { $number } valores tienen la misma fecha que otros, y se les sumaron.
}
smoke-classes-summed = Se sumaron las filas de todas las clases de { $names }. Para pronosticar una sola, elíjala como columna que pronosticar.
smoke-gaps-as-zero = { $count ->
    [one] Una fecha no tiene fila o número, y se leyó como cero.
   *[other] { $number } fechas no tienen fila o número, y se leyeron como cero.
} Si en esas fechas no hubo observación, elija «Desconocido» en «Fechas sin valor» (--gaps missing).
smoke-gaps-unknown = { $count ->
    [one] Una fecha no tiene fila o número, y quedó como desconocida.
   *[other] { $number } fechas no tienen fila o número, y quedaron como desconocidas.
} Si en esas fechas no hubo fuego, elija «Cero» en «Fechas sin valor» (--gaps zero).
smoke-unfinished = El registro parece incompleto desde la semana o el mes del { $date }, y esa parte se dejó fuera. Si está completo, elija «Conservar un último periodo incompleto» (--keep-unfinished).
smoke-undated = { $count ->
    [one] Una fila no tiene fecha, y se dejó fuera.
   *[other] { $number } filas no tienen fecha, y se dejaron fuera.
}
smoke-setting-gaps = Fechas sin valor
smoke-setting-gaps-zero = Cero: no hubo fuego
smoke-setting-gaps-missing = Desconocido
smoke-setting-keep-unfinished = Conservar un último periodo incompleto
smoke-response-field = Columna que pronosticar
smoke-indices-field = Columnas que usar como índices
smoke-index-name = Nombre del índice
smoke-setting-first-month = Inicio de la temporada
smoke-setting-last-month = Fin de la temporada
smoke-setting-lead-weeks = Antelación en semanas
smoke-setting-lead-weeks-help = La antelación del historial de aciertos y de los modelos publicados.
smoke-setting-issued = Pronosticar desde
smoke-setting-issued-help = Repite un pronóstico pasado. Si se deja vacío, usa los datos más recientes.
smoke-setting-unit = Unidad
smoke-setting-unit-example = ppb, incendios, ha…
smoke-setting-anomaly = Los valores ya son diferencias respecto a lo normal
smoke-setting-anomaly-help = Si no, su ciclo estacional se resta antes del ajuste y se vuelve a sumar en el pronóstico.
smoke-setting-monthly = Promediar por meses
smoke-setting-penalty = Penalización publicada
smoke-setting-penalty-mcp = Cóncava minimax (MCP)
smoke-setting-penalty-lasso = Lasso
smoke-setting-gamma = γ publicado
smoke-setting-gamma-help = Qué modelo de la escala predice. Un γ mayor da un modelo más pequeño.
smoke-setting-forecast = Pronosticar la próxima temporada
smoke-setting-comparisons = Ajustar sin cada índice y por meses
smoke-setting-sweep = Evaluar todas las antelaciones
smoke-setting-sweep-help = { smoke-sweep-help }

## Problemas

smoke-no-response = Añada el archivo que quiere pronosticar: monóxido de carbono, número de incendios o superficie quemada, por semanas o meses. Si ya está aquí, elíjalo.
smoke-several-responses = Los archivos { $names } podrían ser lo que quiere pronosticar. Elija uno.
smoke-use-as-response = Pronosticar { $file }
smoke-use-as-index = Usar { $file } como índice
smoke-no-index = El método publicado necesita al menos un índice climático, como Niño 3.4, en un archivo de fechas y valores. Añada uno o use el método recomendado.
smoke-coarse-response = { $file }: los valores distan más de un mes entre sí. Use valores diarios, semanales o mensuales; para totales anuales, pruebe Superficie en riesgo.
smoke-constant-response = { $file }: la variable es constante durante toda la temporada, así que no hay nada que pronosticar. Revise la columna y los meses de la temporada.
smoke-huge-value = { $file }: «{ $series }» tiene un valor imposiblemente grande el { $date }. Corríjalo o añádalo a los códigos de valores ausentes.
smoke-too-many-indices = Hay { $count } índices y la búsqueda admite { $most } como máximo. Conserve los que influyen en su región.
smoke-repeated-name = Dos índices se llaman «{ $name }». Dé a cada uno su propio nombre.
smoke-no-usable-index = No se puede usar ningún índice: { $reasons }. Añada uno que varíe y cubra al menos { $fewest } temporadas de la variable pronosticada.
smoke-too-few-seasons = { $file }: hay muy pocas temporadas con valores ({ $seasons }, para { $months }) y se necesitan al menos { $fewest }. Use un registro más largo o revise los meses de la temporada.
smoke-too-little-overlap = Los índices y la variable pronosticada tienen muy pocas temporadas en común ({ $seasons }) y se necesitan al menos { $fewest }. Descarte el índice más corto.
