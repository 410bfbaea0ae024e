weather-stage-forecast = Calibrando la corrida
weather-stage-calibrate = Calibrando el resto del año
weather-stage-hindcast = Pronosticando años pasados sin verlos

## Names

weather-hdw = HDW
weather-surface-hdw = HDW en superficie
weather-wind = Viento
weather-vpd = Déficit de presión de vapor
weather-short-hdw = Tiempo de incendios
weather-short-wind = Viento
weather-short-vpd = Sequedad
weather-plain-hdw = Índice Hot-Dry-Windy
weather-plain-wind = Viento
weather-plain-vpd = Sequedad del aire
weather-this-place = este lugar
weather-below = Bajo lo normal
weather-normal = Cerca de lo normal
weather-above = Sobre lo normal
weather-equal-chances = Igual probabilidad
weather-variable = Variable
weather-period = Periodo
weather-place = Lugar
weather-day = Día
weather-date = Fecha
weather-dates-heading = Fechas
weather-season = Trimestre
weather-whole-year = Todo el año
weather-chance = Probabilidad
weather-favoured = Clase favorecida
weather-observed = Observado
weather-calibrated = Calibrado
weather-raw = Conjunto sin calibrar
weather-climatology = Climatología
weather-days-ahead = Días de antelación
weather-all-places = Todos los lugares
weather-every-place = los { $count } lugares
weather-region = Media de { $count } lugares
weather-days = { $count ->
    [one] Día { $first }
   *[other] Días { $first }–{ $last }
}
weather-day-on = Día { $day }, { $date }
weather-dates = { $first } a { $last }
weather-range = { $first } a { $last }
weather-marked-uncalibrated = { $title } (sin calibrar)
weather-recipe-recommended = el método recomendado
weather-recipe-month = el método publicado, entrenado por meses
weather-recipe-operational = el método publicado, entrenado en torno a la fecha de emisión

## The answer

weather-at-place = en { $name }
weather-here = aquí
weather-mostly-in = sobre todo en el { $side ->
    [north] norte
    [northeast] noreste
    [east] este
    [southeast] sureste
    [south] sur
    [southwest] suroeste
    [west] oeste
   *[northwest] noroeste
}
weather-across-region = en el conjunto de la región
weather-hdw-above = un tiempo más cálido, seco y ventoso de lo normal
weather-hdw-normal = un tiempo cercano al normal
weather-hdw-below = un tiempo menos propicio al fuego de lo normal
weather-hdw-worst = un tiempo inusualmente cálido, seco y ventoso
weather-wind-above = un viento más fuerte de lo normal
weather-wind-normal = un viento cercano al normal
weather-wind-below = un viento más flojo de lo normal
weather-wind-worst = un viento inusualmente fuerte
weather-vpd-above = un aire más seco de lo normal
weather-vpd-normal = un aire tan seco como de costumbre
weather-vpd-below = un aire más húmedo de lo normal
weather-vpd-worst = un aire inusualmente seco
weather-answer-danger = El { $date }, la probabilidad de { $weather } { $place } es del { $chance }.
weather-answer-danger-places = El { $date }, la probabilidad de { $weather } es del { $least } o más en { $raised } de { $count } lugares{ $whereabouts }.
weather-answer-reaches = Llega al { $chance } en { $name }.
weather-answer-unusual-means = Lo habitual es un 10 %: «inusual» es el peor de cada 10 días de la época.
weather-answer-danger-also = También es alta: { $dates }.
weather-answer-danger-days = La probabilidad de un día inusualmente malo es alta: { $dates }.
weather-answer-favoured = { $days } ({ $dates }): la probabilidad de { $weather } { $place } es del { $chance }, frente al tercio habitual.
weather-answer-equal = { $days } ({ $dates }): no hay una señal clara { $place }.
weather-answer-both-ways = La probabilidad de { $weather } es del { $above }, y la de lo contrario, del { $below }.
weather-answer-too-early = { $days } ({ $dates }): es demasiado pronto para saberlo { $place }.
weather-answer-normally = { $variable }: lo normal es de { $low } a { $high }.
weather-answer-knows-from = La perspectiva debería empezar a saberlo el { $date }.
weather-answer-knows-days = Los días sueltos pueden preverse hasta el día { $limit }.
weather-answer-never-knows = Estos pronósticos aún no han mostrado acierto aquí a ningún plazo.
weather-answer-peak = { $variable }: hasta el día { $days }, el máximo { $place } llega el { $date }, con unos { $amount }.
weather-answer-add-observations = Para saber si eso es inusual, añada observaciones pasadas de esta época del año.
weather-answer-no-day = No puede distinguirse un día de otro { $place }.
weather-answer-uncalibrated = Sin calibrar. { $sentence } Está sin comprobar.
weather-answer-empty = Ninguno de estos lugares tiene corrida en esta fecha.
weather-answer-places = { $days } ({ $dates }): se favorece { $weather } en { $more } de { $count } lugares{ $whereabouts }, y lo contrario en { $fewer }.
weather-subject = { $place } · pronóstico del { $date }
weather-useful-to = Útil hasta el día { $limit }
weather-odds-place = Por periodo
weather-odds-region = La región en conjunto
weather-issued = Corrida emitida el
weather-of-region = { $label }, toda la región
weather-marked-perhaps = { $label } (acierto no probado)
weather-expected-on = Previsto para el { $date }
weather-peak = Máximo hasta el día { $days }, el { $date }
weather-how-to-read = El índice de calor, sequedad y viento (HDW) es el viento más fuerte del día multiplicado por su mayor déficit de presión de vapor, que mide cuánto seca el aire los combustibles. Cuanto más alto, más difícil puede ser controlar un incendio. «Sobre lo normal» significa en el tercio más alto de lo observado en esta época del año, así que una probabilidad cercana al 33 % no dice nada nuevo. La calibración corrige los errores conocidos del modelo meteorológico en cada lugar, aprendidos de sus pronósticos pasados.
weather-no-fuels = El HDW solo describe el tiempo. No sabe nada de combustibles, relieve ni igniciones.
weather-credit = Método basado en Worsnop, Scheuerer y Hamill (2020), Monthly Weather Review 148. El índice Hot-Dry-Windy es de Srock, Charney, Potter y Goodrick (2018).
weather-method-recommended = Calibra directamente el índice, el viento y la sequedad de cada día. Aprende de todo el año y de los plazos vecinos, así que le basta un archivo corto.
weather-method-published = Calibra por separado el viento y la sequedad, para cada hora, plazo y mes. Luego vuelve a emparejar los miembros y los multiplica. Necesita un archivo de muchos años.

## The outlook

weather-section-outlook = Perspectiva según la corrida del { $date }
weather-section-places = Todos los lugares
weather-meteogram = Los próximos días · { $place }
weather-meteogram-caption = Cada caja abarca la mitad de los resultados probables, y su línea, 8 de cada 10. La probabilidad de un día es la de llegar a la zona roja.
weather-meteogram-bare = Con observaciones pasadas, esta figura muestra además lo normal y la probabilidad de que cada día sea inusual.
weather-strip = Probabilidad de un día inusual (lo habitual: 10 %)
weather-unusual-chance = Probabilidad de un día inusual
weather-zone-normal = Normal
weather-zone-unusual = Inusual: el peor de cada 10 días
weather-boxes = Caja: la mitad de los casos; línea: 8 de 10
weather-one-forecast = Pronóstico
weather-too-far = Demasiado lejos para saberlo
weather-outcomes-below = { $share } de los casos bajo
weather-normal-from = Normal desde
weather-normal-to = Normal hasta
weather-unusual-from = Inusual desde
weather-section-members = Los miembros en que se basa la perspectiva
weather-section-usual = Lo habitual
weather-danger-map = { $variable } · { $date }
weather-danger-map-caption = Un día inusual es uno del peor 10 % que tiene el propio lugar en esta época del año.
weather-map = { $variable } · { $days }, { $dates }
weather-map-caption = Cada lugar muestra solo su clase favorecida; cuanto más intenso el color, más probable.
weather-median-map-caption = La mediana de las medias de los miembros en el periodo. Con observaciones, este mapa muestra la probabilidad de quedar sobre o bajo lo normal.
weather-observed-map = { $variable }: lo observado · { $days }, { $dates }
weather-observed-map-caption = El tercio de la climatología en que cayó la media del periodo.
weather-bars = { $variable }: probabilidad de cada clase · { $place }
weather-bars-caption = Sin pronóstico, cada clase tendría una probabilidad de uno entre tres.
weather-table = { $variable } por periodo · { $place }
weather-median-in = Mediana ({ $unit })
weather-normal-in = Rango normal ({ $unit })

## Day by day

weather-section-days = Día a día · { $place }
weather-plume = Los próximos días frente a la climatología · { $place }
weather-plume-caption = Cada línea fina es una evolución posible del tiempo; se muestran hasta 15. El gris es lo observado a 33 días o menos de la fecha: uno de cada 20 días supera la banda más clara.
weather-climate-band = Climatología, percentiles { $low }–{ $high }
weather-climate-median = Climatología, mediana
weather-climate-percentile = Climatología, percentil { $percent }
weather-raw-members = Miembros sin calibrar
weather-calibrated-members = Miembros calibrados
weather-raw-member = Sin calibrar { $number }
weather-calibrated-member = Calibrado { $number }
weather-forecast-median = Pronóstico, mediana
weather-distribution = { $variable } el { $date } · { $place }
weather-distribution-caption = Cada curva da la probabilidad de superar el valor del eje inferior. Cuanto más a la derecha queda, más severo es el día.
weather-chance-of-more = Probabilidad de superarlo
weather-daily = { $variable } por día · { $place }
weather-low = Bajo (10 %)
weather-median = Mediana
weather-high = Alto (90 %)
weather-daytime = Los valores de cada día son los mayores a las { $hours } UTC.
weather-year = Lo habitual a lo largo del año · { $place }
weather-year-caption = Percentiles de lo observado a 33 días o menos de cada fecha. Un mismo valor puede ser corriente en un mes y raro en otro.
weather-these-days = Esta perspectiva

## The track record

weather-record-none = Aún no hay historial de aciertos. Hacen falta pronósticos y observaciones de la misma época en al menos dos años.
weather-record-scope = { $days }, en { $place }
weather-record-limit = Los días sueltos han mostrado acierto hasta el día { $limit }.
weather-section-record = Historial de aciertos
weather-skill = Error evitado
weather-cases = Pronósticos
weather-against-climatology = Frente a la climatología
weather-against-raw = Frente al conjunto sin calibrar
weather-skill-chart = { $variable }: mejora en años no vistos
weather-skill-caption = La parte del error de la referencia (CRPS) que evitó la perspectiva: por encima de cero es mejor. Cada año se pronosticó sin sus propias observaciones. El sombreado es el intervalo del 90 %.
weather-period-chart = { $variable }: mejora por periodo
weather-period-caption = El pronóstico de la media de cada periodo, evaluado en conjunto (CRPS), con su intervalo del 90 %.
weather-season-chart = { $variable }: mejora por trimestre
weather-season-caption = Según el trimestre en que se emitió la corrida. El verde azulado superó a la climatología; el marrón, no.
weather-skill-by-place = { $variable }: mejora por lugar · { $days }
weather-section-skill-by-place = Historial de aciertos por lugar
weather-over-places = { $variable }: mejora en el lugar típico y en los mejores
weather-over-places-caption = La mediana y el percentil 99 de la mejora de los lugares frente a la climatología, según el trimestre en que se emitió la corrida. Parte de la mejora de los mejores lugares es suerte.
weather-median-place = Error evitado, lugar mediano
weather-best-places = Error evitado, percentil 99
weather-skill-map-climatology = { $variable }: mejora frente a la climatología · { $days }
weather-skill-map-climatology-caption = El periodo se evalúa en conjunto. El verde azulado superó a la climatología en años no vistos; el marrón, no.
weather-skill-map-raw = { $variable }: mejora frente al conjunto sin calibrar · { $days }
weather-skill-map-raw-caption = El verde azulado es donde calibrar mejoró el pronóstico en años no vistos; el marrón, donde lo empeoró.

## Reliability

weather-section-reliability = ¿Se cumplieron las probabilidades?
weather-ranks = { $variable }: histograma de rangos
weather-ranks-caption = Dónde cayó la observación entre los miembros. Lo ideal son barras parejas; unos extremos altos indican poca dispersión, y una pendiente, sesgo.
weather-rank = Rango, de bajo todos los miembros a sobre todos
weather-pit = { $variable }: histograma PIT
weather-pit-caption = Dónde cayó la observación de cada hora en su distribución ajustada. Lo ideal son barras parejas.
weather-twelfth = Doceavo de la distribución
weather-share-of-days = Parte de los pronósticos
weather-reliability = { $variable }: fiabilidad
weather-reliability-caption = Una clase con un 60 % de probabilidad debería darse seis de cada diez veces. Cada punto reúne al menos diez pronósticos.
weather-chance-given = Probabilidad dada
weather-how-often = Frecuencia con que se dio
weather-ideal = Ideal
weather-forecast-count = { $count } pronósticos
weather-tercile-skill = { $variable }: mejora de las perspectivas por terciles (RPSS)
weather-coverage = { $variable }: cobertura de los intervalos y su anchura respecto a la climatología
weather-held = Cobertura del intervalo del { $level }
weather-held-raw = Cobertura del { $level }, sin calibrar
weather-width = Anchura relativa, { $level }
weather-width-raw = Anchura relativa sin calibrar, { $level }

## Calibration

weather-section-calibration = Calibración
weather-training = Esta corrida se calibró con { $method }, a partir de unos { $pairs } pronósticos pasados de cada día de antelación.
weather-calibration-used = Usa la calibración guardada para la corrida del { $date }, con su método y su historial de aciertos.
weather-calibration-earlier = Esta calibración la ajustó una versión anterior, y sigue dando sus mismos números. Ajústela de nuevo con el archivo histórico para obtener el método mejorado y un historial más completo.
weather-calibration-help = La calibración se puede guardar desde la página o con --save-calibration. Desde entonces bastan ese archivo y la corrida del día.
weather-calibration-save = Guardar la calibración
weather-shard-save = Guardar este fragmento
weather-power = Potencia
weather-power-map = { $variable }: potencia elegida para el mediodía del día { $day }
weather-powers = Potencias elegidas · { $place }
weather-power-caption = Los valores se elevan a esta potencia antes del ajuste. Una potencia pequeña conviene a una distribución asimétrica.
weather-stored-calibration = { $count ->
    [one] Calibración de un lugar
   *[other] Calibración de { $count } lugares
} con { $method }, guardada para la corrida del { $date }
weather-stored-unused = Esta calibración no se usa, porque un archivo posterior contiene otra.
weather-stored-shard = Fragmento { $index } de { $count }

## Warnings

weather-warn-shard = Este es el fragmento { $index } de { $count }. Una todos los fragmentos para ver la perspectiva completa.
weather-warn-uncalibrated = Sin calibrar: { $places }. Se muestra el conjunto original, que suele tener sesgo y exceso de confianza. Añada una calibración guardada, o al menos 15 corridas pasadas de esta época con sus observaciones.
weather-warn-out-of-season = Sin calibrar: { $places }. La calibración guardada no cubre esta época del año, así que se muestra el conjunto original.
weather-warn-no-run = Sin corrida en esta fecha: { $places }.
weather-warn-fewer-days = Se omiten algunos días de la corrida, por falta de pronósticos pasados que lleguen tan lejos: { $places }.
weather-warn-no-terciles = En este periodo no se puede dar la probabilidad de quedar sobre o bajo lo normal: { $places }. Hacen falta un pronóstico de cada uno de sus días y observaciones pasadas de esta época.
weather-warn-own-year = Ningún otro año tiene corridas de esta época, así que la calibración aprendió del propio año de la corrida: { $places }.
weather-warn-widened = Había menos de 50 pronósticos pasados, así que el entrenamiento se amplió a los meses vecinos: { $places }.
weather-warn-few-pairs = La calibración se basa en menos de 60 pronósticos pasados, así que es aproximada: { $places }.
weather-warn-short-climate = Lo «normal» se basa en tan solo { $count } días observados. Una referencia tan tosca es fácil de superar, lo que favorece al historial de aciertos. Añada un registro de observaciones más largo para afianzarla.
weather-warn-few-hours = A los archivos les falta la mañana, el mediodía o la tarde, así que los máximos diarios pueden quedarse cortos: { $places }.
weather-warn-no-position = No hay coordenadas de { $places }, así que se toma como día de 12 a 24 UTC, como en América. En otras regiones, indique las coordenadas.
weather-warn-out-of-reach = La corrida es demasiado corta para los días { $periods }.
weather-warn-renamed = { $place } usa la calibración guardada para { $saved }. Compruebe que son el mismo lugar.
weather-warn-later-calibration = La calibración se ajustó para una corrida posterior ({ $date }), así que puede haber visto ya este tiempo.
weather-warn-small-region = La región abarca menos de dos lugares, así que no tiene media.

## Settings

weather-newest-run = La corrida más reciente
weather-setting-issued = { weather-issued }
weather-setting-issued-example = { weather-newest-run }
weather-issued-help = Una fecha entre { $first } y { $last }.
weather-setting-extra-period = Periodo propio
weather-setting-periods = Periodos
weather-setting-training = Entrenar con
weather-setting-training-month = El mismo mes de otros años
weather-setting-training-operational = Las fechas en torno a la de emisión
weather-setting-region = Lugares de la media regional
weather-setting-region-help = Si no elige ninguno, cuentan todos.
weather-setting-region-bounds = Límites de la región
weather-setting-region-bounds-help = Sur, norte, oeste y este, en grados, por ejemplo 32 42 -125 -114.
weather-setting-midday-utc = Mediodía (hora UTC)
weather-setting-midday-utc-help = El día abarca esta hora y las de seis horas antes y después. Déjelo vacío para deducirlo de la longitud.

## Why there is no outlook

weather-no-forecasts = Aún no hay pronósticos. Añada un archivo con una corrida de un conjunto, o un histórico de corridas.
weather-latest = La observación más reciente, del { $date }, da: { $variable } { $amount } hPa m/s.
weather-no-whole-day = Ninguna corrida tiene viento y humedad para todas las horas diurnas de algún día. Una corrida debe cubrir mañana, mediodía y tarde: en América, de 12 a 24 UTC.
weather-no-such-run = No se emitió ninguna corrida el { $date }. La más cercana es la del { $nearest }.
weather-show-run = Mostrar el { $date }
weather-no-such-place = La región incluye «{ $name }», que no tiene pronósticos. Los lugares son { $places }.
weather-bad-issued = Escriba la fecha de emisión como año, mes y día, por ejemplo 2024-08-01.
weather-bad-period = Un periodo es un primer y un último día, en ese orden, entre 1 y { $days }. Un estudio admite hasta { $count } periodos.
weather-bad-bounds = La región necesita cuatro límites en grados: sur, norte, oeste y este, por ejemplo 32 42 -125 -114.
weather-bad-midday = El mediodía debe ser una hora entre 0 y 24.
weather-bad-shard = El número de un fragmento debe estar entre 1 y el total de fragmentos, como en 3/8.
weather-bad-bootstrap = Use como máximo { $most } muestras bootstrap.
weather-stored-damaged = { $file } está dañado o incompleto. Pruebe con otra copia o vuelva a guardarlo a partir del histórico.
weather-stored-newer = { $file } se guardó con un Fire Outlook más reciente (formato { $version }). Actualice Fire Outlook para abrirlo.
weather-shard-foreign = { $file } no corresponde a estos fragmentos. Todos deben venir de los mismos archivos y ajustes, y no se les puede añadir ningún otro archivo.
weather-shards-missing = Solo están { $given } de los { $count } fragmentos. Añada el resto, empezando por: { $missing }.
