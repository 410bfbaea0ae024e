## Legends, and the numbers behind a figure

figure-no-data = Sin datos
figure-place = Lugar
figure-name = Nombre
figure-value = Valor
figure-favoured = Categoría favorecida
figure-low = { $name }, inferior
figure-high = { $name }, superior
figure-range = { $low } a { $high }
