## Legends, and the numbers behind a figure

figure-no-data = Sin datos
figure-place = Lugar
figure-name = Nombre
figure-value = Valor
figure-favoured = Categoría favorecida
figure-low = { $name }, inferior
figure-high = { $name }, superior
figure-range = { $low } a { $high }

## The report

report-how-to-read = Cómo leer este informe
report-warnings = Tenga en cuenta
report-track-record = Historial de aciertos
report-verdict-better = Superó a la referencia
report-verdict-unclear = No concluyente
report-verdict-worse = No superó a la referencia
report-numbers = Los datos de esta figura
report-first-rows = Las primeras { $shown } de { $total } filas. El archivo CSV de la tabla las contiene todas.
report-about = Acerca de este informe
report-sources = Fuentes de datos
report-settings = Ajustes
report-credits = Créditos
tab-outlook = Perspectiva
tab-track-record = Historial
tab-method = Método
tab-data = Datos
glossary = Glosario

## The summary in a terminal

summary-part-of-table = Se muestran { $shown } de { $total } filas. Use --out DIR o --json para obtenerlas todas.
