title-weather = Meteorología de incendios
title-smoke = Temporada de humo
title-cost = Costo de extinción
title-area = Superficie en riesgo

yes = Sí
no = No
made-with = Hecho con Fire Outlook { $version }
simulated-stamp = Datos simulados
simulated-notice = Este ejemplo usa datos simulados. Muestra cómo funciona la perspectiva y no dice nada de ningún lugar ni temporada reales.
thirds-milder = Más leve
thirds-normal = Normal
thirds-worse = Peor
thirds-likely = Probable: { $class }
thirds-leaning = Tiende a { $class }
thirds-unclear = Sin señal clara
thirds-too-early = Aún no se sabe

## Opciones comunes a todas las perspectivas

method = Método
method-recommended = Recomendado
method-published = Tal como se publicó
method-in-use = { $method } (en uso)
method-use-recommended = Usar el método recomendado
method-use-published = Usar el método publicado
methods-section = Los dos métodos
methods-table = Qué hace cada método
common-setting-method = { method }
common-setting-method-recommended = { method-recommended }
common-setting-method-published = { method-published }
common-setting-bootstrap-example = Predeterminado
common-setting-hindcast = Comprobar el historial de aciertos
common-setting-hindcast-help = Vuelve a pronosticar cada año pasado sin verlo.
common-setting-bootstrap = Muestras bootstrap
common-setting-bootstrap-help = Con más, los intervalos son más estables; 0 los desactiva. El veredicto del historial de aciertos no depende de esto.
common-setting-seed = Semilla aleatoria
common-setting-seed-help = La misma semilla da los mismos números.
setting-out-of-range = «{ $setting }» debe estar entre { $low } y { $high }.
setting-at-least = «{ $setting }» debe ser al menos { $low }.
setting-up-to = «{ $setting }» debe ser como mucho { $high }.
setting-at-most = Indique como mucho { $most } valores.
setting-unknown = No hay ningún ajuste en { $path }, así que se ignoró. El más parecido es { $nearest }.
unit-shown = Unidad mostrada
world-map = El mundo

## Estudios guardados

saved-not-a-study = Esto no es un estudio guardado de Fire Outlook.
saved-damaged = El archivo del estudio está dañado o incompleto. Pruebe con otra copia.
saved-newer = Este estudio se guardó con un Fire Outlook más reciente (formato { $version }). Actualice Fire Outlook para abrirlo.
saved-too-large = Este estudio contiene más de 2 GB de datos, demasiado para abrirlo.
too-large-to-save = Los archivos suman más de 2 GB, demasiado para un estudio guardado. Conserve el informe o la calibración.
saved-method-improved = Este estudio se guardó por primera vez con Fire Outlook { $release }. Desde entonces su método se ha mejorado, así que los números pueden diferir de los que dio entonces.
nothing-to-export = Todavía no hay ningún resultado que descargar.
saved-setting = Un ajuste tiene un valor que no se puede usar ({ $detail }).

## La línea de comandos

command-cannot-read = No se puede leer { $path }: { $cause }
command-cannot-write = No se puede escribir { $path }: { $cause }
command-is-an-input = { $path } es uno de los archivos de entrada y no se sobrescribió. Elija otro nombre.
command-input-kept = { $path } es uno de los archivos de entrada, así que se dejó como estaba.
command-too-large = { $path } supera el límite de { $megabytes } MB.
command-flag = En la línea de comandos, use { $flag }.
command-warning = Aviso: { $text }
command-no-such-setting = El estudio no tiene ningún ajuste en { $path }.
no-such-example = No hay ningún ejemplo llamado «{ $name }». Elija entre: { $names }.

## Reading files in a browser

file-and-others = { $file } y { $count } archivos más
further-files = Se leyeron { $count } archivos más.
reading-stage = Leyendo los archivos
file-too-large = { $file } supera el límite de { $megabytes } MB. Divídalo o quite lo que no necesite.
file-beyond-memory = { $file } no cabe en la memoria de este navegador junto con los demás archivos. Use menos archivos o más pequeños, o la línea de comandos.
file-gone = Ya no se puede leer { $file }; puede que se haya movido o modificado. Añádalo de nuevo.
