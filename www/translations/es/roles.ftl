## Questions about what a column means

roles-which = { $file }: no está claro qué columna contiene { $role ->
        [year] el año
        [date] la fecha
        [territory] los territorios
        [burned] la superficie quemada
        [forest] la superficie forestal
        [spending] el dinero gastado
       *[activity] la medida de fuego o de humo
    }.
roles-which-of = { $question } Elija entre { $choices }.
roles-choice = «{ $name }» ({ $examples })
roles-column = Columna
column-not-used = No se usa
column-dates = Fechas
column-role = Función de { $column }

## What the checks against the data found

roles-total = «{ $name }» es la suma de { $parts }, así que no se sumó a sus partes.
roles-same-amount = «{ $used }» y «{ $other }» son una misma cantidad, en dos unidades o a dos precios. Solo se usó «{ $used }».
roles-cumulative = «{ $name }» solo crece dentro de cada año, así que se leyó como un acumulado y no se sumó.
roles-repeated = { $count ->
        [one] Un incendio está repetido en el archivo y se contó una sola vez: { $names }.
       *[other] { $count } incendios están repetidos en el archivo y cada uno se contó una sola vez: { $names }.
    }
roles-prescribed = { $count ->
        [one] Una fila es una quema prescrita y se dejó fuera.
       *[other] { $count } filas son quemas prescritas y se dejaron fuera.
    }
roles-thousandfold = «{ $name }» cambia unas mil veces en { $year }. Si ahí cambia su unidad, ponga todos los años en la misma.
roles-unfinished = { $period } está incompleto o es provisional, y se dejó fuera.
roles-trailing-zeros = { $count ->
        [one] El último año, { $years }, solo tiene ceros y se dejó fuera.
       *[other] Los últimos años, { $years }, solo tienen ceros y se dejaron fuera.
    }
