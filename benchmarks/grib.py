"""ecCodes as the peer of benchmarks/grib.js: pip install eccodes.

grib.py write FOLDER      writes a simulated global field in each packing, and prints their paths
grib.py time FILE POINTS  prints the milliseconds from a file's bytes to its values at the points
"""

import json
import statistics
import sys
import timeit
from pathlib import Path

import eccodes
import numpy as np

COLUMNS, ROWS, STEP = 1440, 721, 0.25
PACKINGS = ["simple", "complex_spatial_differencing", "ccsds", "png", "jpeg"]
# A file holds several fields, as a real one does.
FIELDS = 4


def temperatures(random):
    """Warm tropics, and weather at every scale, which packs about as well as a model's."""
    waves = np.hypot(np.fft.fftfreq(ROWS)[:, None], np.fft.rfftfreq(COLUMNS)) + 0.002
    noise = np.fft.rfft2(random.normal(size=(ROWS, COLUMNS)))
    weather = np.fft.irfft2(noise / waves**2, (ROWS, COLUMNS))
    climate = 250 + 50 * np.sin(np.linspace(0, np.pi, ROWS))[:, None]
    return (climate + 6 * weather / weather.std()).ravel()


def write(folder):
    random = np.random.default_rng(1)
    fields = [temperatures(random) for _ in range(FIELDS)]
    for packing in PACKINGS:
        handle = eccodes.codes_grib_new_from_samples("regular_ll_sfc_grib2")
        keys = {
            "Ni": COLUMNS,
            "Nj": ROWS,
            "latitudeOfFirstGridPointInDegrees": 90,
            "latitudeOfLastGridPointInDegrees": -90,
            "longitudeOfFirstGridPointInDegrees": 0,
            "longitudeOfLastGridPointInDegrees": 360 - STEP,
            "iDirectionIncrementInDegrees": STEP,
            "jDirectionIncrementInDegrees": STEP,
            "packingType": f"grid_{packing}",
            "bitsPerValue": 12,
        }
        for key, value in keys.items():
            eccodes.codes_set(handle, key, value)
        path = Path(folder, f"{packing}.grib2")
        with open(path, "wb") as file:
            for values in fields:
                eccodes.codes_set_values(handle, values)
                eccodes.codes_write(handle, file)
        print(path)


def indices(points):
    """Found beforehand, so that ecCodes is timed without its search for the nearest point."""
    places = [[float(part) for part in place.split(",")] for place in points.get("places", [])]
    if "box" in points:
        south, north, west, east = points["box"]
        latitudes = np.arange(south, north + STEP / 2, STEP)
        places += [(y, x) for y in latitudes for x in np.arange(west, east + STEP / 2, STEP)]
    return [round((90 - y) / STEP) * COLUMNS + round(x % 360 / STEP) for y, x in places]


def time(path, points_path):
    wanted = indices(json.loads(Path(points_path).read_text()))
    with open(path, "rb") as file:
        handles = iter(lambda: eccodes.codes_grib_new_from_file(file), None)
        messages = [eccodes.codes_get_message(handle) for handle in handles]

    def milliseconds(values_of):
        def run():
            for message in messages:
                handle = eccodes.codes_new_from_message(message)
                values_of(handle)
                eccodes.codes_release(handle)

        return 1e3 * statistics.median(timeit.repeat(run, number=1, repeat=7))

    # Which of its two ways is the faster depends on the packing.
    picked = milliseconds(lambda handle: eccodes.codes_get_double_elements(handle, "values", wanted))
    whole = milliseconds(lambda handle: eccodes.codes_get_values(handle)[wanted])
    print(min(picked, whole))


{"write": write, "time": time}[sys.argv[1]](*sys.argv[2:])
