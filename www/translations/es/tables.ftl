tables-in-file = { $file }: { $text }
tables-more = { $count } más

## Questions

tables-ambiguous-decimal = «{ $value }», en la fila { $row }, columna «{ $column }», puede llevar decimales o miles, y nada más en el archivo lo aclara. Elija el separador decimal.
tables-ambiguous-date = «{ $value }», en la fila { $row }, columna «{ $column }», puede empezar por el día o por el mes, y ninguna otra fecha lo aclara. Elija el orden de las fechas.
tables-no-such-sheet = No hay ninguna hoja «{ $wanted }». Las hojas son { $names }.
tables-several-members = El archivo comprimido contiene varias tablas: { $names }. Elija una como hoja, o descomprímalo y use los archivos que necesite.
tables-no-such-table = No existe la tabla { $wanted }. Elija un número del 1 al { $count }.
tables-several-series = El archivo contiene { $count } series: { $names }. Elija una.
tables-no-such-series = No hay ninguna serie «{ $wanted }». Las series son { $names }.
tables-unknown-encoding = «{ $label }» no es una codificación conocida. Elija otra, como UTF-8 o windows-1252.
tables-wrong-encoding = La fila { $row } no es { $encoding } válido. Elija otra codificación o vuelva a guardar el archivo en UTF-8.

## Files that cannot be used

tables-empty = El archivo está vacío. Compruebe que se guardó o se descargó completo.
tables-no-rows = No se encontraron filas de datos. Una tabla necesita una fila con los nombres de las columnas y, debajo, filas de valores.
tables-is-pdf = Es un PDF, no una tabla. Copie su tabla en una hoja de cálculo o busque una descarga en CSV o Excel.
tables-is-archive = Esto es un documento, o un archivo comprimido en el que no se pudo leer ninguna tabla. Descomprímalo y use el CSV o el libro que contiene.
tables-is-markup = Es una página web, no una tabla. Descargue el archivo de datos, o copie las celdas y péguelas.
tables-is-json = Esto es JSON, pero no una colección completa de entidades GeoJSON. Pida un CSV en el sitio que lo publica.
tables-is-binary = Esto no es texto, ni un libro, ni una tabla dBase completa. Guarde los datos como CSV, xlsx, xls u ods. De un shapefile, use el archivo .dbf.
tables-damaged = El libro está dañado o protegido con contraseña ({ $detail }). Ábralo en una hoja de cálculo y guárdelo de nuevo sin ella.
tables-unsaved-formulas = Los números de la hoja son fórmulas sin valores guardados, como ocurre cuando un programa escribe el libro. Ábralo en una hoja de cálculo y guárdelo de nuevo.
tables-too-large = El archivo supera el límite de { $megabytes } MB. Conserve solo las filas y columnas que necesite.
tables-unpacks-too-large = El archivo descomprimido supera el límite de { $megabytes } MB. Guarde como CSV solo la hoja, las filas y las columnas que necesite.
tables-too-many-columns = La fila { $row } supera el límite de { $limit } columnas. Conserve solo las columnas que necesite.
tables-too-sparse = La tabla abarca { $rows } filas y { $columns } columnas casi vacías. Borre las celdas sueltas y guárdela de nuevo.
tables-unclosed-quote = En la fila { $row } hay unas comillas sin cerrar. Ciérrelas o quítelas.
tables-extra-cells = La fila { $row } tiene { $found } celdas, pero la tabla tiene { $expected } columnas. Ponga entre comillas los valores que contengan el separador, o elija otro separador.
tables-no-dates = Ninguna columna contiene fechas. Añada una con años, meses o días, como 2024-03-01.
tables-no-values = Ninguna columna contiene números junto a las fechas. Compruebe que los valores son números y que no faltan todos.
tables-repeated-date = La fila { $row } da a «{ $series }» un segundo valor, distinto, para { $date }. Quite uno de los dos o añada una columna que distinga las series.

## Cells that deserve a look

tables-not-a-number = «{ $value }», en la fila { $row }, columna «{ $column }», no es un número y se leyó como dato ausente. Corríjalo en el archivo.
tables-not-a-year = «{ $value }», en la fila { $row }, columna «{ $column }», no es un año y se leyó como dato ausente. Corríjalo en el archivo.
tables-not-a-date = «{ $value }», en la fila { $row }, columna «{ $column }», no es una fecha y se leyó como dato ausente. Corríjalo en el archivo.
tables-possible-code = «{ $value }», en la fila { $row }, columna «{ $column }», se conservó como valor real. Si significa «sin dato», añádalo a los códigos de dato ausente.
tables-other-tables = El archivo contiene varias tablas. Se leyó la tabla { $number }; las { $rows } filas de las demás no se leyeron.
tables-other-sheets = Se leyó la hoja «{ $sheet }», por ser la que tiene más números. El libro contiene además { $others }.
tables-sheets-joined = Las hojas { $read } se continúan entre sí, y se leyeron como una sola tabla.{ $count ->
        [0] {""}
       *[other] {" "}El libro contiene además { $others }.
    }
tables-cut-short = El servidor de mapas que escribió este archivo indica que omitió algunas entidades. Descargue la capa completa.
tables-some-unsaved = { $count ->
    [one] Una fórmula de la fila { $row } no tiene valor guardado y se leyó como vacía.
   *[other] { $cells } fórmulas, la primera en la fila { $row }, no tienen valores guardados y se leyeron como vacías.
} Abra el libro en una hoja de cálculo y guárdelo de nuevo.
tables-more-suspects = { $count ->
    [one] Hay otra celda dudosa.
   *[other] Hay otras { $cells } celdas dudosas.
}

## How a file was read

tables-not-read = Aún sin leer
tables-format = Formato
tables-text = Texto
tables-text-with = Texto separado por { $separator }, en { $encoding }
tables-excel = Libro de Excel
tables-ods = Hoja de cálculo OpenDocument
tables-dbase = Tabla dBase
tables-geojson = Propiedades de entidades GeoJSON
tables-unpacked = Descomprimido
tables-gzip = Un archivo gzip
tables-dates = Fechas
tables-from-1904 = El libro cuenta los días desde 1904
tables-short-years = Los años de dos cifras de «{ $column }» empiezan en { $year }
tables-julian = «{ $column }» contiene fechas julianas
tables-unix = «{ $column }» cuenta milisegundos desde 1970
tables-year-starts = Cada año empieza en { $month } del año calendario anterior
tables-numbered-weeks = «{ $column }» numera semanas ISO, que se fechan por su lunes
tables-unused-dates = No se usó «{ $column }», porque otras columnas fechan las filas con más detalle
tables-not-used = Sin usar
tables-side-table = Una segunda tabla junto a la primera, desde la columna «{ $column }»
tables-added-up = Sumados
tables-summed = { $count ->
    [one] Se sumó 1 valor a otro de la misma fecha
   *[other] Se sumaron { $values } valores a otros de la misma fecha
}
tables-which-table = { $number } de { $count }
tables-contents = Tamaño
tables-size = { $count ->
    [one] 1 fila
   *[other] { $rows } filas
} y { $columns ->
    [one] 1 columna
   *[other] { $columns } columnas
}
tables-years = Años que abarca
tables-read-as-missing = Leído como dato ausente
tables-code-cells = «{ $code }» ({ $count ->
    [one] 1 celda
   *[other] { $cells } celdas
})
tables-blank-cells = { $count ->
    [one] 1 celda vacía
   *[other] { $cells } celdas vacías
}
tables-aside-notes = Títulos y notas apartados
tables-aside-headers = Encabezados repetidos apartados
tables-aside-totals = Totales y promedios apartados
tables-aside-undated = Filas sin fecha
tables-aside-more = Otras filas apartadas
tables-rows = { $count ->
    [one] Fila { $rows }: «{ $text }»
   *[other] Filas { $rows }; la primera es «{ $text }»
}
tables-preview = Las primeras filas, tal como se entendieron

## Corrections

tables-automatic = Automático
tables-detected = Automático: { $name }
tables-choose = Elija…
tables-series = Serie
tables-sheet = Hoja
tables-table = Tabla
tables-encoding = Codificación
tables-separator = Separador
tables-commas = Comas
tables-semicolons = Punto y coma
tables-tabs = Tabulaciones
tables-bars = Barras verticales
tables-spaces = Espacios
tables-decimal = Separador decimal
tables-decimal-point = Punto (1,234.5)
tables-decimal-comma = Coma (1.234,5)
tables-date-order = Orden de las fechas
tables-day-first = Primero el día (31/12/2024)
tables-month-first = Primero el mes (12/31/2024)
tables-skip-rows = Filas de título que omitir
tables-header-rows = Filas de encabezado
tables-missing-codes = Códigos de dato ausente
tables-missing-codes-help = Otros valores que significan «sin dato», separados por punto y coma.
tables-kept-codes = Códigos que son valores reales
tables-kept-codes-help = Valores que se leyeron como ausentes pero deben conservarse.
