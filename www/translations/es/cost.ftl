## Dinero

cost-amount = { $multiple ->
    [thousands] { $amount } mil
    [millions] { $amount } millones
    [billions] { $amount } mil millones
   *[ones] { $amount }
}
cost-unit = { $multiple ->
    [thousands] miles { $currency }
    [millions] millones { $currency }
    [billions] miles de millones { $currency }
   *[ones] { $currency }
}
cost-multiple = { $multiple ->
    [thousands] Miles
    [millions] Millones
    [billions] Miles de millones
   *[ones] Unidades
}
cost-unit-unknown = Los importes están en la unidad de su tabla de costos.
cost-at-prices = { $text } a precios de { $year }
cost-range = { $low } a { $high }
cost-between = entre { $low } y { $high }
cost-run = { $first } a { $last }

## La respuesta

cost-answer = Se espera que el ejercicio { $year } cueste { $mean }, con un 90 % de probabilidad de quedar { $range }.
cost-answer-budget = La probabilidad de que { $budget } basten para el ejercicio { $year } es de { $chance }.
cost-answer-unproven = El ejercicio { $year } podría costar cerca de { $mean }, con un rango del 90 % { $range }.
cost-answer-budget-unsound = El método da una probabilidad de { $chance } de que { $budget } basten para el ejercicio { $year }, pero no se fíe de esa cifra.
cost-answer-early = Es demasiado pronto para saber cuánto costará el año fiscal { $year }.
cost-answer-early-record = Los últimos { $years } años del registro costaron { $range }.
cost-answer-early-budget = Es demasiado pronto para saber si { $budget } bastarán para el año fiscal { $year }.
cost-answer-early-budget-record = Habrían cubierto { $covered } de los últimos { $years } años del registro, que costaron { $range }.
cost-subject = Año fiscal { $year }{ $count ->
    [one] { "" }
   *[other] { " " }· { $count } regiones en conjunto
}
cost-knows-from = El pronóstico { $verdict ->
    [better] debería
   *[perhaps] podría
} empezar a saberlo en { $month }.
cost-knows-with-costs = El pronóstico { $verdict ->
    [better] debería
   *[perhaps] podría
} empezar a saberlo cuando tenga los costos hasta { $year }.
cost-knows-never = Con estos archivos, nada indica que el pronóstico vaya a saber más antes de la temporada.
cost-usual = Últimos { $years } años
cost-marked-narrow = { $label } (demasiado estrecho)
cost-marked-unsound = { $label } (poco fiable)
cost-caveat-narrow = No se fíe de estas probabilidades: en años pasados el costo quedó fuera de los rangos demasiadas veces.
cost-caveat-no-skill = En años pasados este pronóstico no fue mejor que el promedio de diez años.
cost-expected = Costo esperado
cost-likely-range = Rango probable, 9 años de 10
cost-needed = Presupuesto con { $confidence } de seguridad
cost-observed-in = Costo real en { $year }
cost-moving-average = Promedio de diez años
cost-how-to-read = La curva muestra qué tan probable es cada total: cuanto más alta, más probable. Arrastre la línea del presupuesto para ver la probabilidad de que alcance. Hasta un buen pronóstico queda fuera de su intervalo del 90 % uno de cada diez años, así que revise el historial antes de confiar en él.
cost-credit = Método basado en Prestemon, Abt y Gebert (2008), Forest Science 54(4).
cost-method-recommended = Promedia doce formas de tendencia, y todo conjunto pequeño de predictores, según lo bien que explican el pasado. Un predictor necesita pruebas claras para mover el pronóstico.
cost-method-published = Elige una ecuación para cada región, con los predictores que se correlacionan con sus costos, y las estima juntas como una regresión aparentemente no relacionada.
cost-stage-leave-one-out = Reajustando sin cada año
cost-stage-hindcast = Pronosticando años pasados

## El presupuesto

cost-section-budget = El presupuesto del ejercicio { $year }
cost-field-budget = Presupuesto
cost-field-confidence = Seguridad de que alcance
cost-marker-budget = Presupuesto: { $amount }
cost-marker-average = Promedio de diez años: { $amount }
cost-density = Cuánto puede costar el ejercicio { $year }
cost-holds = { $chance } alcanza
cost-short = { $chance } no alcanza
cost-density-caption = La probabilidad de que { $budget } basten es de { $chance }: el área bajo la curva a la izquierda de la línea del presupuesto.
cost-density-caption-average = La línea marca el promedio de diez años, { $budget }. La probabilidad de que baste es de { $chance }.
cost-shortfall = El riesgo de quedarse corto
cost-shortfall-chance = Probabilidad de déficit
cost-shortfall-caption = Con { $budget }, la probabilidad de déficit es de { $chance }. Para tener un { $confidence } de seguridad hacen falta { $needed }.
cost-axis-cost = Costo
cost-axis-budget = Presupuesto
cost-likelihood = Probabilidad relativa
cost-interval-50 = Intervalo del 50 %
cost-interval-90 = Intervalo del 90 %
cost-interval-95 = Intervalo del 95 %
cost-observed = Costo real
cost-table-forecast = Pronóstico e intervalos
cost-region = Región
cost-total = Total
cost-forecast = Pronóstico
cost-median = Mediana
cost-point = Pronóstico puntual
cost-low-95 = Inferior 95 %
cost-low-90 = Inferior 90 %
cost-high-90 = Superior 90 %
cost-high-95 = Superior 95 %

## El historial

cost-section-track = Historial de aciertos
cost-section-history = Años anteriores
cost-track-none = La serie es demasiado corta para tener historial, pues cada pronóstico pasado necesita { $years } años conocidos antes.
cost-track-failed = No hay historial, pues el método no pudo ajustarse para ningún año pasado.
cost-track-scope = A { $years } años del último costo conocido
cost-track-short = Los costos abarcan solo { $years } años, así que el primero de estos pronósticos se basó en apenas { $training }.
cost-track-trend = La mejora se debe a la tendencia: una recta por los costos pasados dio un resultado parecido o mejor.
cost-history = Costos y pronósticos pasados
cost-history-caption = Cada pronóstico pasado se seleccionó, se ajustó y se simuló solo con los años anteriores.
cost-history-caption-plain = El total de todas las regiones, y el pronóstico con su intervalo del 90 %.
cost-hindcast = Pronósticos pasados
cost-forecast-for = Pronóstico para { $year }
cost-year = Ejercicio fiscal
cost-table-scores = Errores del total en { $years } años no vistos
cost-this-outlook = Este pronóstico
cost-bare-trend = Tendencia sola
cost-rmse = Error típico (RMSE)
cost-mape = Error porcentual (MAPE)
cost-direction = Sentido del cambio acertado
cost-difference = Probabilidad de tal diferencia por azar (p)
cost-table-gains = Cuánto menos error tuvo este pronóstico
cost-against = Frente a
cost-score = Medida
cost-gain = Mejora (intervalo del 90 %)
cost-crps = Error de toda la curva (CRPS)
cost-table-distributions = El resultado de los rangos
cost-width = Ancho medio del rango del 90 %
cost-held = Años dentro del rango
cost-held-count = { $held } de { $cases }
cost-distributions-note = El CRPS juzga toda la curva de probabilidades, y es mínimo cuando la curva es estrecha y acierta. El promedio de diez años toma su curva de la dispersión de esos diez años, y la tendencia sola, de la dispersión en torno a su recta.
cost-table-leads = La mejora sobre el promedio de diez años, según cuándo se hace el pronóstico
cost-years-ahead = Años desde el último costo conocido

## Las figuras 3 y 4 del artículo

cost-section-validation = Pronósticos de otoño y de primavera
cost-validation = { $lead ->
    [spring] Pronósticos de primavera
    [year-ahead] Pronósticos a un año
   *[fall] Pronósticos de otoño
} y costos reales
cost-validation-left-out = Cada año se pronostica con ecuaciones ajustadas sin él, como en el artículo. Eso las favorece, pues sus términos se eligieron con todos los años a la vista. El error típico es de { $error }.
cost-validation-unseen = Cada año se pronostica solo con los años anteriores. El error típico es de { $error }.
cost-validation-one-lead = Los pronósticos de otoño y de primavera solo difieren cuando el método elige sus predictores y algunos son de octubre a marzo. Por eso aquí hay una figura y no dos.

## Regiones

cost-section-regions = Regiones
cost-regions = Las regiones, lado a lado
cost-regions-caption = Los intervalos de las regiones no suman el del total, pues rara vez tienen todas un mal año a la vez.
cost-forecast-and-interval = Pronóstico e intervalo del 90 %
cost-region-density = { $region } en el ejercicio { $year }
cost-region-caption = El costo esperado es de { $mean }, con un 90 % de probabilidad de quedar { $range }.

## Clima

cost-section-effects = Qué mueve el pronóstico
cost-effects = El efecto de cada predictor
cost-effects-slight = En esta serie ningún predictor muestra una relación clara con los costos, así que apenas mueven el pronóstico.
cost-effects-caption = Lo que cada uno suma al total, frente a un año promedio. Son asociaciones, no necesariamente causas.
cost-predictor = Predictor
cost-axis-effect = Efecto
cost-effect-now = Con este valor
cost-effect-range = En su rango pasado
cost-what-if = Escenario
cost-what-if-hint = Otros valores de los predictores desplazarían esta curva. Cada uno tiene su control en la página.
cost-what-if-caption = Con estos valores el costo esperado es de { $mean } en lugar de { $was }, y la probabilidad de que { $budget } basten es de { $chance }.
cost-what-if-reset = Volver a los valores reales
cost-section-phases = El Niño y La Niña
cost-phases-text = Cuánto cambia el total cuando los índices del Pacífico pasan de neutros a sus valores medios cálidos (El Niño) o fríos (La Niña), sin que cambie lo demás.
cost-table-regimes = Por estado del Pacífico
cost-table-phases = Por predictor
cost-regime = Estado
cost-change = Cambio del costo
cost-regime-all-warm = Todo cálido
cost-regime-all-cool = Todo frío
cost-regime-warm-nino-cool-decadal = Niño y SOI cálidos, PDO fría
cost-regime-cool-nino-warm-decadal = Niño y SOI fríos, PDO cálida
cost-regime-only-forecast-warm = Pronóstico cálido, lo demás frío
cost-regime-only-forecast-cool = Pronóstico frío, lo demás cálido
cost-per-unit = Efecto de una unidad
cost-warm-mean = Media cálida
cost-cool-mean = Media fría
cost-warm-effect = Efecto cálido
cost-cool-effect = Efecto frío

## El modelo

cost-section-trend = El costo de la tendencia
cost-trend = Costos ajustados, con y sin la tendencia
cost-fitted = Ajustado
cost-without-trend = Con el año fijo en { $year }
cost-trend-caption = De { $first } a { $last } la tendencia { $direction ->
    [down] ahorró
   *[up] sumó
} { $total } en total. Sin ella, el costo ajustado de { $last } sería de { $held } en lugar de { $fitted }.
cost-section-equations = Las ecuaciones
cost-equations-text = Las ecuaciones se estiman juntas, como regresiones aparentemente no relacionadas. Los coeficientes están en la unidad de la tabla de costos.
cost-edit-equations = Editar estas ecuaciones
cost-edit-equations-help = Las copia al editor de los ajustes.
cost-term = Término
cost-estimate = Coeficiente
cost-standard-error = Error estándar
cost-t = t
cost-p = p
cost-inflation = Inflación de la varianza
cost-table-diagnostics = Ajuste y residuos
cost-years = Años
cost-r-squared = R²
cost-adjusted-r-squared = R² ajustado
cost-regression-error = Error estándar de la regresión
cost-durbin-watson = Durbin-Watson
cost-jarque-bera = Jarque-Bera
cost-jarque-bera-p = p de Jarque-Bera
cost-autocorrelation = Coeficiente AR(1)
cost-table-leave-one-out = La prueba del artículo: se omite por turno cada uno de { $years } años
cost-leave-one-out-note = Esta prueba es optimista: los términos quedan fijos y los años posteriores ayudan a pronosticar los anteriores. El historial no permite ninguna de las dos cosas.
cost-leads-differ = La prueba de igual precisión entre «{ $first }» y «{ $second }» da p = { $p }.
cost-section-ensemble = Dentro del conjunto de modelos
cost-ensemble-text = El pronóstico de cada región es un promedio de doce formas de modelo y de todos los grupos pequeños de predictores. Pesan más los que mejor explican el pasado, y un predictor debe mostrar evidencia clara para apartar el pronóstico de la tendencia.
cost-table-forms = El peso de cada tipo de modelo
cost-form-level = Dispersión constante
cost-form-proportional = Dispersión creciente
cost-form-log = Logaritmos
cost-form-trend = Con tendencia
cost-form-wanders = Con nivel cambiante
cost-table-terms = Los términos que pesan
cost-inclusion = Peso
cost-download = Descargar los costos y predictores usados

## Archivos y ajustes

cost-file-costs = Costos de { $names }{ $predictors ->
    [0] { "" }
    [one] , con un predictor
   *[other] , con { $predictors } predictores
}
cost-file-from = { $text }, según { $names }
cost-file-summed = { $text }, sumados por ejercicio a partir de { $rows } filas
cost-file-total = { $text }: { $amount } en total
cost-field-constant-prices = Los costos ya están a precios constantes
cost-setting-keep-unfinished-year = Usar los últimos años que se dejaron fuera
cost-setting-ignore-stated-fiscal-year = Empezar el ejercicio en octubre, diga lo que diga el archivo
cost-file-deflator = Deflactor de precios{ $names }, de { $first } a { $last }
cost-file-index = { $count ->
    [one] Índice
   *[other] Índices
} { $names }, de { $first } a { $last }
cost-file-unused = No se usa
cost-file-replaced = No se usa, pues un archivo posterior cumple la misma función
cost-columns-total = Totales, apartados
cost-columns-unused = Sin usar
cost-role-costs = Costos
cost-role-deflator = Deflactor de precios
cost-role-index = Índice climático o de sequía
cost-role-forecast = Pronóstico de un índice
cost-role-unused = Nada que usar
cost-field-role = Este archivo contiene
cost-field-responses = Regiones u organismos
cost-field-predictors = Predictores
cost-field-year-column = Columna de años
cost-field-currency = Signo de la moneda
cost-field-multiple = Los importes están en
cost-field-series = Series
cost-field-name = Nombre en las ecuaciones
cost-field-name-help = Las series con el mismo nombre, de cualquier archivo, se promedian.
cost-field-weights = Pesos
cost-field-weights-help = Uno por cada serie elegida, en orden; por ejemplo, su superficie forestal.
cost-setting-year = Ejercicio a pronosticar
cost-setting-lead = Pronóstico hecho en
cost-setting-lead-help = El de otoño usa los meses hasta septiembre, y el de primavera hasta marzo. Con un año de antelación sirve para solicitar el presupuesto.
cost-setting-lead-fall = Otoño
cost-setting-lead-spring = Primavera
cost-setting-lead-year-ahead = Otoño, un año antes
cost-setting-nominal-budget = Presupuesto a precios del año pronosticado
cost-setting-fiscal-year-start = Primer mes del ejercicio
cost-setting-base-year = Año base de los precios
cost-setting-groups = Grupos de regiones
cost-setting-groups-example = Oeste = Región 1 + Región 2
cost-setting-groups-help = Uno por línea. Un grupo sustituye a sus miembros.
cost-setting-equations = Ecuaciones
cost-setting-equations-example = log(interior) ~ year + soi_aug_1
cost-setting-equations-help = Una por región, ajustada con el método publicado. Un término es un predictor, year, log(year), lag(3), dummy(1999) o un punto para la selección del artículo.
cost-setting-logs = Seleccionar ecuaciones en logaritmos
cost-setting-iterate = Iterar la estimación conjunta
cost-setting-autoregressive = Errores AR(1)
cost-setting-wide-search = Búsqueda más amplia de predictores
cost-setting-wide-search-help = Añade medias estacionales y un año más de cada índice.
cost-setting-training-years = Años conocidos antes de un pronóstico pasado
cost-setting-training-years-help = Si se deja en 20, se reduce en las series cortas, hasta un mínimo de 6.
cost-setting-draws = Simulaciones de Monte Carlo
cost-use-default = Usar el valor predeterminado

## Avisos

cost-no-deflator = Los costos se usan tal como vienen. Si no están ya en moneda constante, añada un deflactor de precios, como GDPDEF de FRED.
cost-prices-projected = El deflactor termina antes que el ejercicio { $year }, así que se prolongó con la inflación de sus últimos cinco años.
cost-area-assumed = De este archivo se tomó el área 120, de las Rocosas hacia el oeste. Si sus regiones están en otra parte, elija sus series.
cost-columns-passed-over = No parecen costos ni predictores, y no se usan: { $names }.
cost-amounts-added = Cada costo es la suma de { $names }. Si una de estas columnas incluye a otra, elija solo esa.
cost-unmarked-costs = Se toman como costos, aunque nada indica que sean dinero: { $names }. Si no lo son, elija las columnas de costos.
cost-total-used = Los demás costos no suman «{ $name }», así que se pronostica ese total en su lugar.
cost-year-start-stated = El ejercicio empieza en { $month }, como indica el archivo.
cost-year-start-assumed = El archivo no dice cuándo empieza su ejercicio, así que se supuso octubre. Si empieza en otro mes, indíquelo; si no, los índices pueden parecer anticipar una temporada que ya han visto.
cost-partial-first-year = Las filas cubren solo parte del ejercicio { $year }, así que se dejó fuera.
cost-already-real = Los costos ya están a precios de { $year }, así que no se deflactaron otra vez.
cost-already-real-undated = Los costos ya están a precios constantes, así que no se deflactaron otra vez. El archivo no dice de qué año son esos precios, y se supuso { $year }. Si no es así, indique el año base.
cost-perhaps-real = «{ $name }» se deflactó. Si ya está a precios constantes, indíquelo en los ajustes del archivo.
cost-rates-not-used = «{ $name }» parece una tasa de inflación y no un nivel de precios, así que no se usó para deflactar los costos.
cost-prices-not-used = No se usaron los precios de «{ $name }», porque hay otro deflactor.
cost-prices-bridged = Al deflactor le faltan datos: { $months }. El hueco se rellenó con los precios de ambos lados.
cost-named-as-other = A juzgar por su nombre, puede que este archivo no contenga dinero. Para la superficie quemada, use el pronóstico de superficie en riesgo.
cost-not-money = { $file } no parece contener dinero, a juzgar por «{ $title }». Para la superficie quemada, use el pronóstico de superficie en riesgo. Si son costos, elija sus columnas.
cost-no-predictors = No hay índices climáticos, así que el pronóstico se basa solo en los costos pasados.
cost-out-of-reach = Los predictores no llegan al ejercicio { $next }, así que este pronóstico es para { $year }, solo con los años anteriores. Para { $next }, añada meses más recientes o una fila con sus predictores.
cost-stale = Los costos terminan en { $last }, así que este pronóstico de { $year } va más lejos de lo habitual. Añada los años posteriores si los tiene.
cost-missing-months = Al índice { $index } ({ $file }) le faltan datos necesarios para el ejercicio { $year }: { $months }.
cost-months-left-out = Se omitieron los predictores de esos meses.
cost-missing-predictors = Se omiten por no tener valor para { $year }: { $names }.
cost-late-predictors = Se omiten por no conocerse aún al hacer este pronóstico: { $names }.
cost-short-predictors = Se omiten por cubrir menos de dos tercios de los años con costos: { $names }.
cost-outcomes-used = Las ecuaciones usan datos que no se conocen antes de la temporada: { $names }. El resultado no es un verdadero pronóstico.
cost-regions-set-aside = Quedan fuera del total por tener pocos años, o ninguno reciente: { $names }.
cost-regions-without-equation = Quedan fuera del total por no tener ecuación: { $names }.
cost-gaps = { $region } no tiene costo en { $years }. Se ajusta con los demás años.
cost-negative-costs = { $region } tiene un costo negativo en { $years }. Se conserva; una ecuación en logaritmos da a ese año su propia variable ficticia.
cost-equations-imply-published = Sus ecuaciones se ajustan con el método publicado. Bórrelas para usar el recomendado.
cost-negative-draws = Algunos costos simulados son menores que cero y se conservan en el total: { $names }.
cost-not-converged = La iteración no convergió, así que las estimaciones son las de un solo paso. Pruebe con menos términos o menos ecuaciones.
cost-hindcast-failed = El historial no incluye { $years }, porque el método no pudo ajustarse o falta un predictor.

## Por qué no hay resultado

cost-no-table = Ahora añada la tabla de costos anuales, con una columna de años y una por cada región u organismo.
cost-too-many-predictors = Hay { $predictors } predictores candidatos, y el límite es { $limit }. Elija algunos.
cost-bad-budget = El presupuesto debe ser un número, cero o mayor.
cost-nominal-without-deflator = Un presupuesto a precios del año pronosticado necesita un deflactor. Añada uno.
cost-bad-line = No se puede usar «{ $line }». { $cause }
cost-not-a-group = Escriba un grupo así: Oeste = Región 1 + Región 2.
cost-not-an-equation = Escriba una ecuación así: costo ~ year + predictor, o log(costo) ~ year + predictor.
cost-not-a-term = «{ $term }» no es un término. Use el nombre de un predictor, year, log(year), lag(3) o dummy(1999).
cost-no-such-region = No hay ninguna columna de costos llamada «{ $wanted }». Elija entre { $names }.
cost-repeated-region = { $region } aparece dos veces. Deje una.
cost-no-such-predictor = No hay ningún predictor llamado «{ $wanted }». { $count ->
    [0] Añada un índice, o una columna con ese nombre.
   *[other] Elija entre { $names }.
}
cost-too-late = { $predictor } aún no se conoce al hacer este pronóstico. Use un mes anterior, o un pronóstico más tardío, como el de primavera.
cost-months-needed = Una ecuación usa esos meses. Añada una descarga más reciente, quite el término o pronostique un año anterior.
cost-too-few-years = { $region } tiene muy pocos años para el ajuste: { $years } utilizables antes del pronóstico, y hacen falta al menos { $needed }. Añada años anteriores o use menos términos.
cost-too-many-equations = { $years } años no bastan para { $equations } ecuaciones: estimar cómo varían juntos sus errores exige más años que ecuaciones y términos. Agrupe algunas regiones o use el método recomendado.
cost-collinear = En la ecuación de { $region }, { $term } es colineal con los términos anteriores: es constante, o ellos ya lo determinan. Quítelo.
cost-exact-fit = La ecuación de { $region } se ajusta sin error alguno que estimar: puede que su costo sea constante o copia de un término. Quite la región o el término.
cost-dependent-region = { $region } es colineal con las demás regiones: puede ser su total o la copia de una. Quítela.
cost-missing-value = La ecuación de { $region } necesita { $term } para { $year }, y falta. Añádalo, quite el término o pronostique otro año.
cost-overflow = El pronóstico de { $region } es demasiado grande para calcularlo. Busque un valor fuera de lugar en sus costos y predictores.
cost-no-years = { $file } no tiene una columna de años. Sus columnas son { $names }.
cost-no-costs = { $file } no tiene ninguna columna de costos. Necesita una columna de años y una de importes por cada región u organismo.
cost-no-such-column = { $file } no tiene ninguna columna de números llamada «{ $wanted }». Elija entre { $names }.
cost-repeated-year = En { $file }, la fila { $row } da a «{ $column }» un segundo valor, distinto, para { $year }. Deje una fila por año.
cost-too-many-years = Los años de { $file } van de { $first } a { $last }, y el límite es de { $limit } años. Busque un año mal escrito.
cost-too-many-regions = { $file } tiene { $regions } columnas de costos, y el límite es { $limit }. Elija algunas o agrúpelas.
cost-mixed-units = En { $file }, «{ $first }» y «{ $second }» están en unidades distintas. Ponga todos los costos en una sola.
cost-bad-weights = { $file } necesita un peso mayor que cero por cada serie elegida, { $count } en total.
cost-not-prices = { $file } no contiene un nivel de precios: parece una tasa de inflación o un índice respecto del periodo anterior. Use un índice de base fija, como 2015 = 100.
cost-prices-missing = El deflactor de { $file } no cubre estos ejercicios: { $years }. Use uno más largo o quite esos años de los costos.
