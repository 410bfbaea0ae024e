## Around every page

skip = Saltar al contenido
navigation = Perspectivas
notices = Avisos
theme-dark = Usar el tema oscuro
theme-light = Usar el tema claro
offline-ready = Listo sin conexión
download-single-file = Descargar la aplicación en un solo archivo
footer-caution = Una perspectiva da probabilidades, no certezas. Apoya su criterio y no sustituye a los pronósticos ni a los avisos oficiales.
update-waiting = Hay una versión nueva de Fire Outlook. Su trabajo se conserva al actualizar.
update-accept = Actualizar
update-postpone = Ahora no
dismiss = Cerrar
close = Cerrar
terms = Términos:
whole-glossary = Todo el glosario
worker-replaced = Un proceso en segundo plano se detuvo de forma inesperada y se ha sustituido. Sus archivos y ajustes están a salvo.
worker-died-again = El cálculo se detuvo dos veces, quizá por falta de memoria. Pruebe con menos archivos o más pequeños, o cierre otras pestañas.
engine-not-loaded = No se pudo cargar una parte de Fire Outlook. Compruebe la conexión y vuelva a cargar la página.
not-saving = El almacenamiento de este navegador está lleno o desactivado, así que su trabajo no se guarda automáticamente. Todo lo demás funciona. Use «Guardar estudio» para conservarlo.
file-replaced = { $file } ocupa el lugar del archivo anterior con ese nombre. Deshacer lo recupera.

## The first screen

home-title = Perspectivas de incendios con sus propias tablas
home-lead = Arrastre una hoja de cálculo y obtenga probabilidades, desde el tiempo de mañana hasta el presupuesto del año próximo. Cada perspectiva muestra cómo le fue en años que no había visto.
question-weather = ¿Serán los próximos días más cálidos, secos y ventosos de lo normal?
question-smoke = ¿Qué intensidad tendrá esta temporada de incendios, semana a semana?
question-cost = ¿Cuánto costará la temporada? ¿Alcanzará el presupuesto?
question-area = ¿Cuánto podría arder en uno de cada 20 años, y dónde?
horizon-weather = De 1 a 14 días
horizon-smoke = De 1 semana a 9 meses
horizon-cost = De 6 a 24 meses
horizon-area = Un año o más
try-example = Probar un ejemplo
use-own-files = Usar mis archivos
promise-record = Un historial honesto
promise-record-detail = Cada año pasado se pronostica de nuevo sin sus propios datos y se compara con una referencia sencilla. Si la perspectiva no la mejora, lo dice.
promise-private = Sus archivos no salen de su equipo
promise-private-detail = Todo se calcula en este navegador. No se sube nada, no hay nada que instalar y no hace falta una cuenta.
promise-field = Funciona sin red
promise-field-detail = Tras la primera visita funciona sin conexión. También se ofrece como un solo archivo que puede llevar en una memoria USB.

## Giving files

drop-prompt = Suelte aquí sus archivos
formats-any = Cualquier tabla, archivo meteorológico o estudio guardado. Encuentra su propia perspectiva.
formats-weather = CSV, Excel, GRIB o NetCDF, o una calibración o un estudio guardados
formats-smoke = Tablas CSV, de Excel o de texto, o un estudio guardado
formats-cost = Tablas CSV, de Excel o de texto, o un estudio guardado
formats-area = Tablas CSV, de Excel o de texto, un mapa GeoJSON o un estudio guardado
choose-files = Elegir archivos
add-files = Añadir archivos
paste-cells = Pegar celdas
paste-label = Celdas copiadas de una hoja de cálculo, con sus encabezados
paste-use = Usar estas celdas
pasted-name = Tabla pegada { $number }
sorting-files = Examinando { $files }…
suits-which = ¿Dónde quiere abrir { $files }?
suits-none = Ninguna perspectiva reconoce { $files }. Elija una para ver por qué, y para corregir la lectura.
suits-elsewhere = { $files } { $count ->
    [one] parece
   *[other] parecen
} de otra perspectiva.
open-in = Abrir en { $outlook }
add-to-study = Añadir a mi estudio de { $outlook }
which-rival = Estos archivos contienen lo mismo y no pueden unirse. ¿Cuál debe usarse? El otro se retira, y Deshacer lo recupera.
use-file = Usar { $file }
no-files-yet = ¿No tiene archivos a mano?
what-to-bring = Qué necesita
needs-weather = Pronósticos por conjuntos anteriores de viento y humedad, lo que se observó después y el pronóstico más reciente. Un año de pronósticos basta para empezar. Con una calibración guardada, solo necesita el de hoy.
needs-smoke = Una medida semanal o mensual de la temporada, como monóxido de carbono, número de incendios o superficie quemada, de diez años o más. Añada un archivo por cada índice climático que pueda influir.
needs-cost = Costos anuales por región u organismo, de veinte años o más. Añada índices climáticos o de sequía y un deflactor de precios, tal como los descargó.
needs-area = Superficie quemada por territorio y año, o una lista de incendios, de diez años o más. Añada la superficie forestal para ver la proporción en riesgo, y un mapa GeoJSON si sus territorios no son países, estados o provincias.
download-template = Descargar una plantilla
published-at = Los datos reales se publican aquí:
source-gefs = Repronósticos GEFS de la NOAA
source-open-meteo = Pronósticos por conjuntos de Open-Meteo
source-fems = Estaciones meteorológicas de incendios de EE. UU. (FEMS)
source-mopitt = Monóxido de carbono de MOPITT (NASA)
source-indices = Índices climáticos de la NOAA
source-nifc = Costos federales de extinción de EE. UU. (NIFC)
source-deflator = Deflactor del PIB de EE. UU. (FRED)
source-canada = Base de Datos Forestal Nacional de Canadá
source-world = Superficie quemada por país (Our World in Data)
source-forest = Superficie forestal por país (Banco Mundial)
example-weather-simulated = Oeste de EE. UU. simulado
example-smoke-simulated = Temporadas de humo simuladas
example-cost-simulated = Cinco regiones simuladas
example-area-us = Estados de EE. UU.
example-area-mexico = Estados de México
example-label = Ejemplo: { $title }
example-link = Enlace a este ejemplo

## Files and settings

list-all-files = Ver los { $count } archivos
more-files = Más archivos
column-unused = No se usa
remove-file = Quitar { $file }
how-it-was-read = Cómo se leyó
more-data = Ejemplos, plantilla y fuentes
settings = Ajustes
expert-settings = Ajustes avanzados
new-seed = Sortear otra semilla
choose = Elija…
search-choices = Buscar en toda la lista
apply = Aplicar
not-a-number = Escriba un número, como { $example }.
type-whole = Escriba un número entero.
type-between = Escriba un número entre { $low } y { $high }.
type-at-least = Escriba un número de { $low } o más.
type-at-most = Escriba un número de { $high } o menos.
accepted-names = Nombres que acepta:
first-day = Del día
last-day = al día
days-in-order = El primer día no puede ser posterior al último.
pick-on-map = Elegir en el mapa
click-place = Acerque el mapa y haga clic en el lugar.
click-first-corner = Acerque el mapa y haga clic en una esquina del recuadro.
click-second-corner = Ahora haga clic en la esquina opuesta.
start-over = Empezar de nuevo
bring-back = Volver a mi trabajo anterior
undo = Deshacer
redo = Rehacer

## Work in progress

reading-files = Leyendo los archivos
progress = Avance
cancel = Cancelar
cancelled = Cancelado. Lo que aparezca debajo es lo calculado hasta ese momento.
resume = Calcular de nuevo
message-incomplete = Hace falta algo más
message-question = Antes, una pregunta
message-unusable = Esto no se puede usar tal como está
undo-this = Deshacer este cambio
earlier-result = Este es su resultado anterior, de antes del último cambio.

## Results

how-to-read = Cómo leer esto
tabs = Partes del resultado
tab-files = Datos ({ $count ->
    [one] 1 archivo
   *[other] { $count } archivos
})
see-track-record = Ver el historial
odds-label = Probabilidades: { $chances }
track-record-coming = Se están pronosticando de nuevo los años pasados. Su historial aparecerá aquí al terminar.
track-record-off = No hay historial. Hacen falta años pasados en los archivos, y tener activada su comprobación en los ajustes avanzados.
keep-in-mind = Tenga en cuenta
warning-count = { $count ->
    [one] Tenga en cuenta:
   *[other] { $count } advertencias:
}
like-warnings = { $count } más parecidas
download = Descargar
export-report = Descargar informe
export-study = Guardar estudio
export-json = Cifras en JSON
show-numbers = Tabla
download-csv = Descargar CSV
download-figure = Descargar «{ $title }»
figure-label = { $title }. Su botón Tabla da sus cifras.
more-rows = { $count ->
    [one] Mostrar una fila más
   *[other] Mostrar { $count } filas más
}
zoom-in = Acercar
zoom-out = Alejar
zoom-whole = Mostrar todo el mapa
present = Presentar
tour = Recorrer los ejemplos
leave-stage = Salir
previous = Anterior
next = Siguiente
stage-keys = ← → periodos y perspectivas · ↑ ↓ lugares
