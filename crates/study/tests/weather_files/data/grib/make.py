"""Writes the simulated GRIB fixtures with the reference library: pip install eccodes.

fields.grib has every packing, grid and scanning order, and fields.json what ecCodes reads from it.
The other files are small ensembles and analyses, coded as their centres code them.
"""

import json

import eccodes
import numpy as np

MISSING = 9999.0
random = np.random.default_rng(1)


def message(sample, values=None, **keys):
    handle = eccodes.codes_grib_new_from_samples(sample)
    for key, value in keys.items():
        is_list = isinstance(value, (list, np.ndarray))
        (eccodes.codes_set_array if is_list else eccodes.codes_set)(handle, key, value)
    eccodes.codes_set_values(handle, np.asarray(values, float))
    return eccodes.codes_get_message(handle)


def regular(columns, rows, first, last):
    return {
        "Ni": columns,
        "Nj": rows,
        **corner("First", *first),
        **corner("Last", *last),
        "iDirectionIncrementInDegrees": abs(last[1] - first[1]) / (columns - 1),
        "jDirectionIncrementInDegrees": abs(last[0] - first[0]) / (rows - 1),
    }


def corner(which, latitude, longitude):
    return {
        f"latitudeOf{which}GridPointInDegrees": latitude,
        f"longitudeOf{which}GridPointInDegrees": longitude,
    }


def smooth(count):
    return 285 + 12 * np.sin(np.arange(count) / 9) + random.normal(0, 0.3, count)


def read(coded, key):
    return eccodes.codes_get_array(eccodes.codes_new_from_message(coded), key)


def packings():
    grid = regular(30, 20, (48, 236), (29, 265))
    gaps = np.where(random.random(600) < 0.3, MISSING, smooth(600))
    gaps[100:190] = MISSING
    kinds = "simple complex complex_spatial_differencing ccsds jpeg png".split()
    for edition, kind in [(1, "simple")] + [(2, kind) for kind in kinds]:
        sample, keys = f"regular_ll_sfc_grib{edition}", {**grid, "packingType": f"grid_{kind}"}
        name = f"edition {edition}, {kind}"
        # ecCodes has no room for a PNG that comes out larger than its pixels.
        values = (smooth(600) / 3).round() * 3.1 if kind == "png" else smooth(600)
        for bits in (7, 12, 24):
            yield f"{name}, {bits} bits", message(sample, values, **keys, bitsPerValue=bits)
        yield f"{name}, bitmap", message(sample, gaps, **keys, bitsPerValue=9, bitmapPresent=1)
        yield f"{name}, constant", message(sample, np.full(600, 273.15, "f4"), **keys)
        yield f"{name}, tenths", message(sample, values - 290, **keys, decimalPrecision=1)

    sample = "regular_ll_sfc_grib2"
    yield "IEEE", message(sample, smooth(600), **grid, packingType="grid_ieee")
    for order in (1, 2):
        keys = {"packingType": "grid_complex_spatial_differencing", "bitsPerValue": 10}
        keys["orderOfSpatialDifferencing"] = order
        yield f"differences of order {order}", message(sample, smooth(600), **grid, **keys)
        yield f"the same with gaps, {order}", message(sample, gaps, **grid, **keys)
    yield "complex with gaps", message(sample, gaps, **grid, packingType="grid_complex")

    # Large enough to have several blocks of coefficients in its two finest resolutions.
    rows, columns = np.ogrid[:271, :301]
    waves = (np.sin(rows / 50) * np.cos(columns / 40)).ravel() + (random.random(271 * 301) < 0.02)
    keys = {**regular(301, 271, (54, 230), (27, 260)), "packingType": "grid_jpeg"}
    yield "JPEG 2000 of many blocks", message(sample, waves, **keys, bitsPerValue=4)

    # Flat, nearly flat, smooth and wild stretches call for each of the coder's options.
    calm = np.repeat(random.integers(0, 2, 200), 3) + 100
    rough = np.concatenate([[7] * 1500, calm, smooth(300) - 200, random.integers(0, 256, 300)])
    rough = np.concatenate([rough, [0] * 40, [255] * 100, calm[:160]])
    wide = {**regular(60, 50, (49, 230), (0, 289)), "packingType": "grid_ccsds", "bitsPerValue": 8}
    for block, interval, flags in [(8, 128, 14), (16, 5, 14), (64, 3, 14), (32, 16, 6)]:
        keys = {"ccsdsBlockSize": block, "ccsdsRsi": interval, "ccsdsFlags": flags}
        yield f"CCSDS, {block} by {interval}, flags {flags}", message(sample, rough, **wide, **keys)


def projected(edition):
    lambert = {"gridType": "lambert", "Nx": 70, "Ny": 40, "DxInMetres": 60000, "DyInMetres": 50000}
    polar = {**lambert, "gridType": "polar_stereographic"}

    def cone(meridian, one, other):
        true_scale = {"LaDInDegrees": one} if edition == 2 else {}
        parallels = {"Latin1InDegrees": one, "Latin2InDegrees": other}
        return {**lambert, "LoVInDegrees": meridian, **parallels, **true_scale}

    yield "Lambert, tangent", {**cone(265, 25, 25), **corner("First", 22, 240)}
    yield "Lambert, secant", {**cone(10, 35, 65), **corner("First", 35, 350)}
    yield "Lambert, southern", {**cone(135, -18, -36), **corner("First", -40, 110)}
    north = {**polar, "orientationOfTheGridInDegrees": 250, **corner("First", 72, 190)}
    yield "polar stereographic, over the pole", north
    if edition == 2:
        south = {"projectionCentreFlag": 128, "LaDInDegrees": -71, **corner("First", -50, 160)}
        yield "polar stereographic, southern", {**north, **south}
        oblate = {**cone(10, 35, 65), **corner("First", 35, 350), "shapeOfTheEarth": 5}
        yield "Lambert, on an ellipsoid", oblate
        steps = {"DiInMetres": 30000, "DjInMetres": 30000, "LaDInDegrees": 20}
        corners = {**corner("First", 15, 170), **corner("Last", 25, 190)}
        keys = {"gridType": "mercator", "Ni": 70, "Nj": 40, "orientationOfTheGridInDegrees": 0}
        yield "Mercator", {**keys, **steps, **corners}


def grids():
    for edition in (1, 2):
        sample, name = f"regular_ll_sfc_grib{edition}", f"edition {edition}"
        coarse = {"bitsPerValue": 2}
        true_scale = {"LaDInDegrees": 60} if edition == 2 else {}
        for kind, keys in projected(edition):
            keys = {"gridType": keys["gridType"], **true_scale, **keys, "jScansPositively": 1}
            count = {"numberOfDataPoints": 2800} if edition == 2 else {}
            yield f"{name}, {kind}", message(sample, smooth(2800), **keys, **count, **coarse)
        for kind, grid in [
            ("global", regular(72, 37, (90, 0), (-90, 355))),
            ("across the date line", regular(40, 35, (-20, 165), (-54, 204))),
        ]:
            values = smooth(grid["Ni"] * grid["Nj"])
            yield f"{name}, {kind}", message(sample, values, **grid, **coarse)
        pole = {"latitudeOfSouthernPoleInDegrees": -40, "longitudeOfSouthernPoleInDegrees": 10}
        keys = {"gridType": "rotated_ll", **regular(40, 35, (9, 1), (-8, 20.5)), **pole}
        yield f"{name}, rotated", message(sample, smooth(1400), **keys, **coarse)

        gaussian = f"regular_gg_sfc_grib{edition}"
        whole = message(gaussian, smooth(8192), **coarse)
        yield f"{name}, Gaussian", whole
        latitudes = sorted(set(read(whole, "latitudes")), reverse=True)
        part = {**corner("First", latitudes[10], 225), **corner("Last", latitudes[19], 278.4375)}
        yield f"{name}, part of a Gaussian", message(gaussian, smooth(200), Ni=20, Nj=10, **part)

        reduced = f"reduced_gg_pl_32_grib{edition}"
        whole = message(reduced, smooth(6114), **coarse)
        yield f"{name}, reduced Gaussian", whole
        lengths = read(whole, "pl")[5:15]
        count = sum(int(61 * n / 360) - int(np.ceil(11 * n / 360)) + 1 for n in lengths)
        part = {**corner("First", latitudes[5], 11), **corner("Last", latitudes[14], 61)}
        part |= {"numberOfDataPoints": count} if edition == 2 else {}
        keys = {"Nj": 10, "pl": lengths, **part}
        yield f"{name}, part of a reduced Gaussian", message(reduced, smooth(count), **keys)


def orders():
    """ecCodes does not place every order, so one grid's points are put in each order here."""
    lambert = {"gridType": "lambert", "Nx": 5, "Ny": 4, "DxInMetres": 90000, "DyInMetres": 70000}
    lambert |= {"LoVInDegrees": 265, "Latin1InDegrees": 30, "Latin2InDegrees": 50}
    lambert |= corner("First", 35, 245)
    for edition, modes in [(1, range(0, 256, 32)), (2, range(0, 256, 16))]:
        sample = f"regular_ll_sfc_grib{edition}"
        count = {"numberOfDataPoints": 20} if edition == 2 else {}
        # Edition 1 would round the corners of Lambert's grid.
        kinds = [("regular", regular(5, 4, (35, 245), (38, 249))), ("Lambert", lambert)]
        for kind, grid in kinds[:edition]:
            upright = message(sample, smooth(20), **grid, **count, scanningMode=64)
            points = np.stack([read(upright, "latitudes"), read(upright, "longitudes")], -1)
            for mode in modes:
                lines = points.reshape(4, 5, 2)
                lines = lines[:: 1 if mode & 64 else -1, :: -1 if mode & 128 else 1]
                ends = corner("First", *lines[0, 0])
                ends |= corner("Last", *lines[-1, -1]) if kind == "regular" else {}
                lines = (lines.swapaxes(0, 1) if mode & 32 else lines).copy()
                if mode & 16:
                    lines[1::2] = lines[1::2, ::-1]
                coded = message(sample, smooth(20), **grid | ends, **count, scanningMode=mode)
                yield f"edition {edition}, {kind}, order {mode}", coded, lines.reshape(20, 2).T


def describe(number, name, coded, points=None):
    if points is None:
        points = read(coded, "latitudes"), read(coded, "longitudes")
    values = read(coded, "values")
    present = values[values != MISSING]
    samples = [
        {
            "index": int(index),
            "lat": round(points[0][index], 5),
            "lon": round(points[1][index], 5),
            "value": None if values[index] == MISSING else round(values[index], 7),
        }
        for index in np.linspace(0, len(values) - 1, 7).astype(int) + [0, 1, 2, 0, 1, 0, 0]
    ]
    summary = {"min": present.min(), "max": present.max(), "mean": present.mean()}
    counts = {"points": len(values), "missing": len(values) - len(present)}
    return {"field": number, "name": name, **counts, **summary, "samples": samples}


def write(name, messages):
    with open(name, "wb") as file:
        file.write(b"".join(messages))


fields = [*packings(), *grids(), *orders()]
write("fields.grib", (field[1] for field in fields))
with open("fields.json", "w") as file:
    lines = (json.dumps(describe(n, *field), separators=",:") for n, field in enumerate(fields, 1))
    file.write("[\n" + ",\n".join(lines) + "\n]\n")


SQUARE = regular(2, 2, (41, 239), (40, 240))


def weather(edition, wind_ms, **keys):
    """Air of 30 °C with a dew point of 10 °C. The wind is 1 m/s stronger at each next point."""
    wind = wind_ms + np.arange(4)
    sample = f"regular_ll_sfc_grib{edition}"
    keys = {**SQUARE, "dataDate": 20240801, "dataTime": 0, **keys}
    for name, values in {"2t": 303.15, "2d": 283.15, "10u": 0.6 * wind, "10v": -0.8 * wind}.items():
        yield message(sample, values * np.ones(4), **keys, shortName=name, bitsPerValue=16)


def ncep(template, wind_ms, **keys):
    common = {"centre": 7, "productDefinitionTemplateNumber": template, "forecastTime": 18}
    return weather(2, wind_ms, **common, typeOfProcessedData=1, **keys)


def ecmwf(wind_ms, definition=1, **keys):
    return weather(1, wind_ms, localDefinitionNumber=definition, **keys)


def member(kind, number):
    return {"typeOfEnsembleForecast": kind, "perturbationNumber": number}


write("ncep_members.grib2", [
    *ncep(1, 5, **member(1, 0)), *ncep(1, 6, **member(3, 1)), *ncep(1, 7, **member(2, 1))
])
write("ncep_statistics.grib2", [
    *ncep(2, 20, derivedForecast=0), *ncep(2, 21, derivedForecast=2), *ncep(5, 22)
])
write("ncep_single.grib2", ncep(0, 9, typeOfGeneratingProcess=2))
write("reforecast.grib2", ncep(60, 5, **member(3, 1), YearOfModelVersion=2031))
write("daily_means.grib2", ncep(11, 30, **member(3, 2), typeOfStatisticalProcessing=0))

hindcast = {"definition": 30, "stream": "enfh", "step": 18, "referenceDate": 20310801}
write("ecmwf_hindcast.grib", [
    coded
    for wind_ms, (kind, number) in enumerate([("cf", 0), ("pf", 1), ("em", 0), ("es", 0)], 5)
    for coded in ecmwf(wind_ms, **hindcast, type=kind, number=number)
])
write("era5.grib", [
    *ecmwf(3, marsClass="ea", type="an", dataTime=1800),
    *ecmwf(4, marsClass="l5", type="fc", step=19),
])


def level(name, value, kind, height):
    keys = {"centre": 7, "dataDate": 20240801, "dataTime": 0, "forecastTime": 18}
    keys |= {"productDefinitionTemplateNumber": 1, **member(1, 0), **SQUARE}
    parameter = {"t": (0, 0), "r": (1, 1), "u": (2, 2), "v": (2, 3), "sp": (3, 0)}[name]
    keys |= dict(zip(["parameterCategory", "parameterNumber"], parameter))
    keys |= {"typeOfFirstFixedSurface": kind, "scaleFactorOfFirstFixedSurface": 0}
    return message("regular_ll_sfc_grib2", [value] * 4, **keys, scaledValueOfFirstFixedSurface=height)


# The ground is at 950 hPa and as hot as a stove. Only 925 hPa is within its lowest 500 m.
write("ground.grib2", [level("sp", 95000, 1, 0), level("t", 333, 1, 0)])
write("pressure_levels.grib2", [
    level(name, value, 100, 100 * pressure)
    for pressure, wind_ms in [(1000, 40), (925, 12), (850, 30)]
    for name, value in {"t": 290, "r": 90, "u": wind_ms, "v": 0}.items()
])
write("wind_at_100_m.grib2", [level("u", 15, 103, 100), level("v", 0, 103, 100)])
