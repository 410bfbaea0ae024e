## Legends, and the numbers behind a figure

figure-no-data = No data
figure-place = Place
figure-name = Name
figure-value = Value
figure-favoured = Favoured
figure-low = { $name }, low
figure-high = { $name }, high
figure-range = { $low } to { $high }
