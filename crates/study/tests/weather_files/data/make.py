"""Writes the simulated NetCDF fixtures with the reference library: pip install netCDF4."""

import numpy as np
from netCDF4 import Dataset, stringtochar


def add(file, name, dimensions, values, dtype="f4", options=None, **attributes):
    for dimension, size in zip(dimensions, np.shape(values)):
        if dimension not in file.dimensions:
            file.createDimension(dimension, size)
    variable = file.createVariable(name, dtype, dimensions, **(options or {}))
    variable.setncatts(attributes)
    variable[:] = values


# The wind spells out its own position: 1 + run + lead/10 + member/100 + 10 row + 20 column.
with Dataset("grid4.nc", "w") as file:
    add(file, "lon", ["lon"], [255, 256, 257], units="degrees_east")
    add(file, "lat", ["lat"], [41, 40], units="degrees_north")
    add(file, "time", ["time"], [0, 1], "i4", units="days since 2024-8-1")
    add(file, "lead", ["lead"], [0.5, 0.75, 1], units="days")
    add(file, "obs_time", ["obs_time"], [18], units="hours since 2024-08-01 00:00:00")
    column, member, run, row, lead = np.indices([3, 4, 2, 2, 3])
    wind = np.ma.array(1 + run + lead / 10 + member / 100 + 10 * row + 20 * column)
    wind[0, 3, 0, 0, 0] = np.ma.masked
    dimensions = ["lon", "ens", "time", "lat", "lead"]
    packed = dict(zlib=True, chunksizes=[2, 3, 1, 2, 2], fill_value=-32767)
    add(file, "w", dimensions, wind, "i2", packed, scale_factor=0.01, standard_name="wind_speed", units="m s-1")
    add(file, "vpd", dimensions, wind / 10, units="kPa")
    seen = [[[1, 2, 3], [4, 5, 6]]]
    add(file, "wind_obs", ["obs_time", "lat", "lon"], seen, units="m/s")
    add(file, "vpd_obs", ["obs_time", "lat", "lon"], seen, units="hPa")

# Two named stations on pressure levels, along a record dimension. Alto's ground is above 950 hPa.
with Dataset("levels3.nc", "w", format="NETCDF3_64BIT_OFFSET") as file:
    file.createDimension("time", None)
    add(file, "time", ["time"], [0, 6], "f8", units="hours since 2024-08-01T00:00:00Z")
    add(file, "level", ["level"], [850, 900, 950], "i4", units="millibars")
    add(file, "station_name", ["station", "letters"], stringtochar(np.array(["Bajo", "Alto"], "S8")), "S1")
    add(file, "lat", ["station"], [40, 41])
    add(file, "lon", ["station"], [-105, -106])
    add(file, "sp", ["time", "station"], [[95000, 90000]] * 2, units="Pa")
    for name, units, profile in [("t", "degC", [9, 10, 12]), ("td", "degC", [-9, 0, 5]), ("ws", "m/s", [20, 9, 3])]:
        add(file, name, ["time", "station", "level"], [[profile] * 2] * 2, units=units)

# The wind is 1, 2, 3, 4, in a compression that is read and in one that is only named.
for compression in ["zstd", "bzip2"]:
    with Dataset(f"{compression}.nc", "w") as file:
        add(file, "time", ["time"], [0, 1, 2, 3], units="hours since 2024-08-01")
        add(file, "wind", ["time"], [1, 2, 3, 4], options=dict(compression=compression), units="m/s")
        add(file, "vpd", ["time"], [9, 9, 9, 9], units="hPa")
