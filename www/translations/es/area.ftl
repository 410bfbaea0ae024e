## Progreso

area-stage-fit = Ajustando cada territorio
area-stage-hindcast = Comprobando el historial
area-stage-bootstrap = Midiendo la incertidumbre

## La respuesta

area-odds = { $chance } (1 año de cada { $years })
area-answer = Hay una probabilidad del { $odds } de que ardan más de { $area } en { $division ->
    [province] las
    [region] las
   *[place] los
} { area-count } en { $year }.
area-answer-worst = { $name } tiene la mayor superficie en riesgo: { $area }.
area-answer-worst-checked = La perspectiva sitúa la mayor superficie en riesgo en { $name }: { $area }.
area-answer-total-unchecked = { $answer } Ese total está sin comprobar, pues tiene muy pocos años con que probarlo.
area-answer-no-gain = { $answer } Aquí la perspectiva no sabe más que el registro, cuyos años van de { $low } a { $high }.
area-answer-worse = { $answer } Pero el registro por sí solo ha sido mejor guía: sitúa esa cota en { $area }, y sus años van de { $low } a { $high }.
area-millions = { $number } millones de { $unit }
area-answer-one = Hay una probabilidad del { $odds } de que ardan más de { $area } en { $name } en { $year }.
area-answer-unfit = No hay perspectiva para { $name }. { $reason }
area-answer-none = Ningún territorio tiene datos suficientes para una perspectiva: hacen falta { $needed } años con incendios que no sean todos iguales. En el registro, donde más arde es en { $name }: { $area } al año.
area-highlight-typical = Un año típico
area-highlight-bound = En riesgo: { $odds }
area-highlight-beyond = Un año que la supere, en promedio
area-highlight-worst = Mayor riesgo
area-how-to-read = La superficie en riesgo es una cota para un año malo. No es lo máximo que puede arder ni lo que cabe esperar: con una probabilidad del 5 %, debería arder más en 1 de cada 20 años, aproximadamente. Sirve para dimensionar brigadas, reservas y seguros. En la página, elija un territorio para ver su registro.
area-warning-partial = { $year } parece incompleto. Si lo está, exclúyalo para que no rebaje la perspectiva.
area-warning-left-out = { $year } parece incompleto, así que se excluyó. Si en realidad fue un año completo y tranquilo, elija «Conservar { $year }» en la página o añada --keep-unfinished-year al comando.
area-warning-often-exceeded = Los años registrados superaron la superficie en riesgo con una frecuencia muy superior al { $odds } en { $names }. Salvo que allí los incendios hayan bajado de forma duradera, es demasiado baja.
area-warning-territories-too-low = En años pasados las cotas de los territorios se superaron con demasiada frecuencia, así que habrá más años malos de los que anuncian.
area-exceeded-in = { $name } ({ $count } de { $years } años)
area-the-total = el total
area-warning-unfit = { $count ->
    [one] Un lugar no tiene
   *[other] { area-count } no tienen
} registro suficiente para una perspectiva: { $names }.
area-warning-far-beyond = La superficie en riesgo es más de { $times } veces el peor año registrado en { $names }. Tómela como orientativa.
area-unfit-no-years = Ningún año tiene valor.
area-unfit-all-zero = No ardió nada en ningún año.
area-unfit-constant = Todos los años con incendios tienen la misma superficie.
area-unfit-too-short = Muy pocos años con incendios: { $count }, y hacen falta { $needed }.
area-credit-published = Método: el índice de superficie en riesgo de incendio (SeR), tal como se publicó para los estados de México.
area-credit-recommended = Método: propio de Fire Outlook, a partir del índice de superficie en riesgo de incendio (SeR) publicado para los estados de México.
area-credit-data = Datos: { $source }
area-credit-maps = Mapas: Natural Earth, a través de Apache Superset y Visionscarto, y la Oficina del Censo de EE. UU., a través de us-atlas.
area-method-recommended = Ajusta una curva con una tendencia prudente, se apoya en los demás territorios donde el registro es corto, y la ensancha según cuántas veces se superaron cotas anteriores.
area-method-published = Ajusta cuatro familias de curvas a los años con incendios de cada territorio, y lee la cota en la más cercana. No tiene tendencia, y da su ajuste por exacto.

## Unidades y palabras comunes

area-symbol-ha = ha
area-symbol-acres = acres
area-symbol-km2 = km²
area-symbol-m2 = m²
area-symbol-mi2 = mi²
area-unit-ha = hectáreas
area-unit-acres = acres
area-unit-km2 = kilómetros cuadrados
area-unit-m2 = metros cuadrados
area-unit-mi2 = millas cuadradas
area-burned = Superficie quemada
area-territory = Territorio
area-territories = Territorios
area-division = { $division ->
    [country] País
    [state] Estado
    [province] Provincia
    [department] Departamento
    [region] Región
   *[place] Lugar
}
area-divisions = { $division ->
    [country] países
    [state] estados
    [province] provincias
    [department] departamentos
    [region] regiones
   *[place] lugares
}
area-count = { $count } { area-divisions }
area-this-place = esta zona
area-subject = { $places } · con el registro de { $first }–{ $last }
area-year = Año
area-years = { $count ->
        [one] 1 año
       *[other] { $count } años
    }
area-family-exponential = Exponencial
area-family-gamma = Gamma
area-family-lognormal = Lognormal
area-family-weibull = Weibull

## El mapa, la clasificación y la tabla

area-show = Mostrar
area-chance = Probabilidad de superarse
area-period = Cambio en
area-drop-last-year = Excluir { $year }
area-keep-last-year = Conservar { $year }
area-indicator-at-risk = Superficie en riesgo
area-indicator-share = Proporción de bosque en riesgo
area-indicator-change = Cambio en { $years } años de la superficie en riesgo
area-indicator-share-change = Cambio en { $years } años de la proporción en riesgo
area-indicator-mean-beyond = Media por encima de la cota
area-indicator-mean = Año medio registrado
area-indicator-largest = Peor año registrado
area-meaning-at-risk = La superficie quemada que se superará en { $year } con una probabilidad del { $odds }.
area-meaning-share = La superficie en riesgo dividida entre la superficie forestal: el índice PSeR. Puede pasar del 100 % donde también arden pastos y cultivos.
area-meaning-change = La superficie en riesgo actual, menos la que daba el registro hace { $years } años: el índice ISeR.
area-meaning-share-change = El cambio de la superficie en riesgo en { $years } años, dividido entre la superficie forestal: el índice IPSeR.
area-meaning-mean-beyond = Cuánto arde, en promedio, en los años que superan la superficie en riesgo.
area-meaning-mean = La superficie quemada media de los años registrados.
area-meaning-largest = La mayor superficie quemada de los años registrados.
area-title-at-chance = { $name }, con una probabilidad del { $odds }
area-ranking = Los { $shown } primeros de { $count }
area-ranking-all = Los { $count }, en orden
area-ranking-caption = { $name }, de mayor a menor. Elija uno para ver su registro.
area-grey = Los lugares en gris no están en el archivo o no tienen registro suficiente.
area-section-table = { $division ->
    [country] País por país
    [state] Estado por estado
    [province] Provincia por provincia
    [department] Departamento por departamento
    [region] Región por región
   *[place] Lugar por lugar
}
area-section-side-by-side = El peor año de cada 20 y de cada 100, lado a lado
area-side-by-side-title = { $name } con probabilidades del 5 % y del 1 %
area-side-by-side-part = { $title }: puestos { $first } a { $last } de { $count }
area-side-by-side-caption = La superficie que se superará en { $year } con cada probabilidad: el índice SeR. Donde más difieren las dos barras, un año excepcional es mucho peor que un año malo corriente.
area-shares-side-by-side-caption = La superficie en riesgo en { $year } dividida entre la superficie forestal: el índice PSeR, que permite comparar territorios grandes y pequeños. Puede pasar del 100 % donde también arden pastos y cultivos.
area-only-years = { $count ->
        [one] Solo 1 año
       *[other] Solo { $count } años
    } con incendios
area-table-caption = Perspectiva para { $year }, con una probabilidad del { $odds }
area-table-recorded = Superficie quemada registrada, { $first }–{ $last }
area-low = Intervalo del 90 %, desde
area-high = Intervalo del 90 %, hasta
area-years-recorded = Años
area-total-recorded = Total registrado
area-remark = Observación
area-section-placing = Nombres en el mapa
area-section-unplaced = { $count ->
        [one] Un nombre no está
       *[other] { $count } nombres no están
    } en el mapa
area-no-map = No se dibuja ningún mapa. Para tenerlo, elija uno en los ajustes o añada un archivo GeoJSON de sus territorios.
area-placing-check = Estos nombres se ubicaron a mano o por su parecido con un nombre del mapa. Compruébelos.
area-placing-missing = El mapa no tiene { $names }. Siguen contando en los demás resultados. Elija dónde va cada uno.
area-off-the-map = Fuera del mapa

## Un territorio

area-interval = Dada la longitud del registro, esa cota podría estar entre { $low } y { $high }.
area-beyond = Los años que la superan promedian { $area }.
area-of-forest = La cota equivale al { $share } de la superficie forestal.
area-often-exceeded = Sin embargo, { $count } de los { $years } años registrados la superaron.
area-trend-up = El registro muestra un aumento de cerca del { $rate } anual. La perspectiva prolonga al menos la mitad.
area-trend-down = El registro muestra un descenso de cerca del { $rate } anual. La perspectiva prolonga al menos la mitad.
area-history-title = { $name }: año por año
area-history-caption = Un año sin barra no tuvo incendios o no está registrado.
area-earlier-bounds = Cota del { $chance }, fijada el año anterior
area-coming-bound = Cota del { $chance } para { $year }
area-exceeded = Superada
area-density-title = { $name }: lo que podría arder en { $year }
area-density-caption = Cuanto más alta la curva, más probable es un año de ese tamaño. La escala es logarítmica.
area-likelihood = Probabilidad relativa
area-tail = El peor { $chance } de los años
area-return-periods-title = { $name }: ¿cada cuánto llega un año malo?
area-return-periods-caption = Los años registrados se sitúan según su rango. Más allá, la curva es una extrapolación.
area-return-period = Se supera una vez cada tantos años
area-band = Intervalo del { $coverage }
area-recorded-years = Años registrados
area-levelled-years = Llevados al nivel de { $year }
area-fits-title = { $name }: los cuatro ajustes publicados
area-fits-caption = El método publicado toma la curva cuya mayor separación de los escalones es menor.
area-closest = { $family } (la más cercana)
area-share-of-years = Años con incendios en que ardió menos

## El historial

area-section-track = Historial
area-track-none = No hay historial: para probar un año hacen falta { $needed } años registrados antes.
area-scope-total = El total
area-benchmark = Percentil 95
area-aim = Objetivo: { $chance }
area-share-exceeded = Proporción de casos sobre la cota
area-by-method-title = Cuántas veces se superó la cota de 1 año en 20
area-by-method-caption = Cada cota se fijó solo con los años anteriores. La referencia es su percentil 95, como lo da una hoja de cálculo.
area-by-year-title = Territorios que superaron su cota, por año
area-by-year-caption = Los territorios suelen arder en los mismos años, así que una buena cota falla por rachas.
area-section-scores = El historial en cifras
area-scores = La cota de 1 año en 20 de cada método en años no vistos
area-scores-by-territory = El método elegido, por territorio
area-cases = Casos
area-share = Proporción
area-loss = Error
area-loss-note = El error es la pérdida «pinball», dividida entre el año medio del territorio. Una cota demasiado baja cuesta 19 veces más que una demasiado alta por la misma superficie. Cuanto menor, mejor.

## Detalles

area-all-territories = { $division ->
    [province] Todas las
    [region] Todas las
   *[place] Todos los
} { area-divisions }
area-total-bound = La superficie en riesgo de todos los territorios juntos es de { $area }.
area-total-record = Su cota de 1 año en 20 se superó en { $count } de { $cases } años no vistos.
area-total-note = El total se ajusta al registro sumado de los territorios, que recoge cuánto coinciden sus años malos; su cota no es la suma de las suyas. Los huecos se rellenan con la proporción habitual de cada territorio, y se omite el año al que le falte más de un tercio del total habitual.
area-section-changes = En aumento, estable o en descenso
area-group-rising = En aumento ({ $count }): { $names }.
area-group-steady = Estable ({ $count }): { $names }.
area-group-falling = En descenso ({ $count }): { $names }.
area-change-note = La superficie en riesgo se compara con la que daba el registro hace { $years } años. Estable significa que difiere menos del { $share }.
area-change-none = Ningún territorio tenía registro suficiente hace { $years } años para comparar.
area-section-families = Los ajustes publicados
area-section-fits = Cómo se ajustó el registro
area-table-families = Las familias, clasificadas sobre todos los territorios
area-family = Familia
area-rank-sum = Suma de rangos
area-best-share = Proporción de mejores ajustes
area-table-distances = Distancia de Kolmogorov-Smirnov de cada familia, y el mejor ajuste
area-closest-family = Más cercana
area-shape = Forma
area-scale = Escala
area-p-textbook = p, como se publicó
area-p-bootstrap = p, bootstrap
area-p-note = El valor p publicado da los parámetros por conocidos de antemano, y por eso es demasiado benévolo. El bootstrap repite los cuatro ajustes y la elección en registros simulados.
area-section-regressions = Las regresiones publicadas para el año siguiente
area-regressions-none = Las regresiones necesitan al menos { $needed } territorios con incendios en cada uno de los dos últimos años y un registro que ya pudiera ajustarse hace seis años.
area-regressions-text = Entre territorios, el logaritmo de las hectáreas quemadas en { $year } se explica con lo que se sabía el año anterior. Estos modelos son los del artículo y no intervienen en la superficie en riesgo.
area-regressions-note = La ISeR puede ser negativa, así que su logaritmo se toma como signo(x)·ln(1 + |x|). Sin intercepto, el R² publicado parece no estar centrado, y sale alto con casi cualquier modelo; el centrado es la prueba justa.
area-table-regressions = Bondad de ajuste de cada modelo
area-table-coefficients = Coeficientes
area-table-forecasts = Lo que cada modelo pronostica para { $year }
area-model = Modelo
area-r2-paper = R² ajustado, como se publicó
area-r2-uncentred = R² sin centrar
area-r2-centred = R² centrado
area-term = Término
area-estimate = Estimación
area-standard-error = Error estándar
area-p-value = p
area-term-intercept = Intercepto
area-term-ln-area = ln superficie quemada
area-term-ln-iser = ln ISeR
area-term-ln-ser90 = ln SeR₉₀
area-term-ln-ln-ser90 = ln ln SeR₉₀

## Ajustes

area-setting-other-chances-percent = Otras probabilidades (%)
area-setting-other-chances-percent-help = Además de 1, 5, 20 y 90. Escriba 2 para 1 año de cada 50.
area-setting-change-years = Periodos de cambio (años)
area-setting-first-year = Primer año que se usa
area-setting-last-year = Último año que se usa
area-setting-keep-unfinished-year = Conservar un último año que parece incompleto
area-setting-year-starts = El año empieza en
area-setting-year-starts-unset = Años naturales
area-setting-year-starts-help = Mantiene entera una temporada que cruza el Año Nuevo. Lleva el número del año en que termina.
area-setting-map = Mapa
area-setting-map-help = Para usar su propio mapa, añada un archivo GeoJSON.
area-map-none = Sin mapa

## Cómo se leyó un archivo

area-file = { $role } de { $count ->
        [one] un solo lugar
       *[other] { $count } territorios
    }
area-file-seasons = en años que terminan en { $month }
area-file-column = según «{ $column }»
area-file-total = { $what }: { $total } en total{ $others ->
        [0] {""}
        [one] , unido a otro archivo
       *[other] , unido a otros { $others } archivos
    }
area-known-layout = Unidad conocida por el formato de
area-sheet-of-areas = Se leyó la hoja «{ $sheet }», por ser la que contiene superficies por año.
area-superseded = { $count ->
        [one] Uno de sus valores está también en un archivo posterior, y se tomó de allí.
       *[other] { $count } de sus valores están también en un archivo posterior, y se tomaron de allí.
    }
area-possible-territories = Los incendios se tomaron como de un solo lugar. Si una columna nombra territorios, elíjala en la página o con --territory. Podría ser una de estas: { $names }.
area-likely-repeats = Algunos incendios figuran más de una vez con el mismo año y superficie, y se contaron todas las filas: { $names }. Borre las repetidas si son copias.
area-prescribed-counted = Se contaron las filas con «{ $value }» en «{ $column }». Si son quemas prescritas, puede excluirlas entre las filas que se usan.
area-complexes = { $count ->
        [one] Una fila es un complejo de incendios que tienen sus propias filas, y se omitió.
       *[other] { $count } filas son complejos de incendios que tienen sus propias filas, y se omitieron.
    }
area-provisional = El archivo marca { $year } como provisional o incompleto. Se usó; para excluirlo, fije el último año que se usa.
area-crosses-new-year = Arde mucho tanto en diciembre como en enero, así que los años naturales parten cada temporada en dos. Elija el mes en que empieza el año o añada --year-starts 7 al comando.
area-years-not-divided = El archivo no tiene fechas ni meses, así que sus años se usaron tal cual, sea cual sea el mes elegido para empezar el año.
area-late-start = El archivo empieza tarde en la temporada que termina en { $year }, así que esa temporada se excluyó. Para conservarla, indíquela como primer año que se usa.
area-role = El archivo contiene
area-role-forest = Superficie forestal
area-role-map = Un mapa de los territorios
area-replaced = No se usa: lo sustituye un archivo posterior.
area-layout = Disposición
area-layout-long = Filas de territorios y años; un año ausente es desconocido
area-layout-fires = Una fila por incendio; un año ausente no tuvo ninguno
area-layout-years = Una columna por año
area-layout-territories = Columnas por territorio
area-column-territory = Territorios
area-column-year = Años o fechas
area-column-area = Superficies
area-one-territory = Ninguna: el archivo trata de un solo territorio
area-unit = Unidad
area-multiple = Valores multiplicados por
area-added = Valores sumados a otro del mismo territorio y año
area-set-aside = Apartados, por ser totales o grupos
area-only = Solo las filas con
area-use-rows = Filas que se usan, según { $column }
area-unit-assumed = El archivo no indica la unidad, así que se suponen { $unit }. Corrija la unidad si no es así.
area-flaw-place = { $count ->
        [one] fila { $row }, columna «{ $column }»
       *[other] { $count } en total, el primero en la fila { $row }, columna «{ $column }»
    }
area-flaw-negative = Se omitieron superficies negativas ({ $place }). Corríjalas o declárelas como códigos de dato ausente.
area-flaw-enormous = Se omitieron superficies mayores que la Tierra ({ $place }). Corríjalas en el archivo.
area-flaw-no-territory = Se omitieron superficies sin territorio ({ $place }). Complete los nombres para usarlas.
area-flaw-no-year = Se omitieron superficies sin año ({ $place }). Complete los años para usarlas.
area-flaw-duplicate = Las filas idénticas a una anterior se le sumaron ({ $place }). Bórrelas si son copias.
area-filled-down = Se entendió que las celdas vacías de «{ $column }» repiten la de arriba.
area-years-without-fire = La lista no tiene ningún incendio en { $years }, que cuentan como cero. Si no se registraron, cambie la disposición o el primer año.
area-no-forest = No hay superficie forestal para { $names }.

## Por qué no hay resultado

area-no-burned-area = { $count ->
        [0] Añada una tabla de superficie quemada por territorio y año.
       *[other] En { $names } hay superficie forestal o un mapa, pero no superficie quemada. Añada una tabla de superficie quemada por territorio y año.
    }
area-no-such-map = No existe el mapa «{ $id }». Use world, none o el código de dos letras de un país, como mx.
area-nothing-left = No queda ningún valor tras apartar los años y territorios elegidos. Amplíe la selección.
area-reset-first-year = Empezar en el primer año del archivo
area-reset-last-year = Terminar en el último año del archivo
area-bad-geojson = No es una tabla ni un mapa GeoJSON ({ $detail }). Guárdelo como CSV o como GeoJSON.
area-no-polygons = El mapa no tiene polígonos. Use un archivo GeoJSON con los contornos de los territorios.
area-no-such-column = Ninguna columna adecuada se llama «{ $wanted }». Elija entre { $names }.
area-which-area = No está claro qué columna contiene las superficies. Elija entre { $names }.
area-which-column = No está claro qué columna contiene { $part ->
        [territory] los territorios
       *[other] los años o las fechas de los incendios
    }. Elija entre { $names }.
area-no-year = La tabla no tiene año: ninguna columna contiene años o fechas, y ningún encabezado nombra uno. La perspectiva necesita la superficie quemada de cada año, no el total de un periodo.
area-mixed-units = La columna «{ $column }» tiene más de una unidad: { $names }. Convierta las superficies a una sola unidad o use solo las filas de una.
area-no-numbers = Ninguna columna contiene superficies. Añada una columna de números, con la unidad en el encabezado y no en las celdas.
area-no-values = Ninguna fila tiene un territorio, un año y una superficie de cero o más. Compruebe qué columnas se usan.
area-forest-is-share = «{ $column }» es una proporción del territorio. Use un archivo que dé el bosque como superficie.
